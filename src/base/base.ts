import { resolveTuning } from "../engine/tuning-overrides.js";
import { DEFAULT_TUNING, type Tuning, type TuningOverrides } from "../rules/tuning.js";
import type { Weather } from "../rules/weather.js";
import type { Placement, Scenario } from "../scenario/scenario.js";
import type { Position } from "./points.js";
import { canBurn } from "./reach.js";
import type { NotModelled } from "./summary.js";

/**
 * A player's base, with all that a fire there could involve. It is plain data that nothing changes, so any worker
 * can take it. Its lists of numbers are indexes into `things`.
 */
export interface Base extends Pick<Scenario, "ground" | "tuning" | "roll"> {
  readonly name: string;
  readonly centre: Position;
  readonly weather: Weather;
  /** One placement for each thing. */
  readonly things: readonly Placement[];
  /** The base's standing structures, whether or not they can burn. */
  readonly structures: readonly number[];
  readonly walls: readonly number[];
  /** The flingomatics that are too far from the base to take any part. */
  readonly distantFlingomatics: number;
  /** Known only from a save. */
  readonly notModelled?: NotModelled;
}

const resolved = new WeakMap<TuningOverrides, Tuning>();

/** The figures that hold in a base, worked out once. */
export function tuningOf({ tuning }: Pick<Base, "tuning">): Tuning {
  if (!tuning) return DEFAULT_TUNING;
  const figures = resolved.get(tuning) ?? resolveTuning(tuning);
  resolved.set(tuning, figures);
  return figures;
}

export const thingsAt = (base: Base, indexes: readonly number[]): Placement[] =>
  indexes.flatMap((index) => base.things[index] ?? []);

export function indexesOf(things: readonly Placement[], members: readonly Placement[]): number[] {
  const wanted = new Set(members);
  return things.flatMap((thing, index) => (wanted.has(thing) ? [index] : []));
}

/** The structures that a fire could take. */
export const atStake = (base: Base): number[] =>
  base.structures.filter((index) => thingsAt(base, [index]).some(canBurn));

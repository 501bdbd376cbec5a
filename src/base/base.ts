import { isRecord } from "../engine/records.js";
import { resolveTuning } from "../engine/tuning-overrides.js";
import type { Calendar } from "../rules/calendar.js";
import type { LookPatch } from "../rules/looks.js";
import type { WorldSettings } from "../rules/settings.js";
import { DEFAULT_TUNING, type Tuning, type TuningOverrides } from "../rules/tuning.js";
import type { Weather } from "../rules/weather.js";
import type { Placement, Scenario, Step } from "../scenario/scenario.js";
import type { NotModelled } from "./not-modelled.js";
import type { Position } from "./points.js";
import { canBurn } from "./reach.js";

/** What a player does for a flingomatic, at a set time. */
export type Chore = Step & { readonly do: "setFuel" | "addFuel" | "turnOn" | "turnOff"; readonly target: string };

/**
 * A player's base, with all that a fire there could involve. It is plain data that nothing changes, so any worker
 * can take it. Its lists of numbers are indexes into `things`.
 */
export interface Base extends Pick<Scenario, "ground" | "tuning" | "roll"> {
  readonly name: string;
  readonly centre: Position;
  /** As it is now. */
  readonly weather: Weather;
  /** A save always has one. */
  readonly calendar?: Calendar;
  readonly settings?: WorldSettings;
  /** Whether burnt things leave their drops, as they do in the game. */
  readonly loot?: boolean;
  /** In days. */
  readonly playerAge?: number;
  /** How many are active. Whatever they change is not modelled. */
  readonly mods?: number;
  /** One placement for each thing. The base's own are tagged `insandstorm` if they stand in it. */
  readonly things: readonly Placement[];
  /** How the land looks under `ground`, for maps. A scenario does not keep it. */
  readonly looks?: readonly LookPatch[];
  /** The base's standing structures, whether or not they can burn. */
  readonly structures: readonly number[];
  readonly walls: readonly number[];
  /** What the players do for its flingomatics in the days ahead. Only `checkBase` looks that far. */
  readonly chores?: readonly Chore[];
  /** The flingomatics that are too far from the base to take any part. */
  readonly distantFlingomatics: number;
  /** What is within two tiles of its built things. */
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

/** A player's own tuning, which wins over that of the save or the scenario. */
export interface BaseOptions {
  readonly tuning?: TuningOverrides | undefined;
}

/** `under` with the figures of `over` in place of its own. */
export function mergeTuning(under?: TuningOverrides, over?: TuningOverrides): TuningOverrides | undefined {
  return under && over ? (mergeTables(under, over) as TuningOverrides) : (under ?? over);
}

function mergeTables(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over ?? under;
  const keys = Object.keys({ ...under, ...over });
  return Object.fromEntries(keys.map((key) => [key, mergeTables(under[key], over[key])]));
}

/** A thing this near to something built, two tiles, is inside the base. */
export const YARD = 8;

export const thingsAt = (base: Base, indexes: readonly number[]): Placement[] =>
  indexes.flatMap((index) => base.things[index] ?? []);

export function indexesOf(things: readonly Placement[], members: readonly Placement[]): number[] {
  const wanted = new Set(members);
  return things.flatMap((thing, index) => (wanted.has(thing) ? [index] : []));
}

/** The structures that a fire could take. */
export const atStake = (base: Base): number[] =>
  base.structures.filter((index) => thingsAt(base, [index]).some(canBurn));

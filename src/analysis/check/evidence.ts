import type { Base } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import type { Edit } from "../../base/edits.js";
import { distance, type Position } from "../../base/points.js";
import type { Span } from "../../base/upkeep.js";
import { isBurnable, stackSizeOf } from "../../catalog/questions.js";
import { sum } from "../risk/losses.js";
import type { CostlyFire, Year } from "./play-year.js";

/** Something to do for a base. */
export interface Remedy {
  readonly do: "upkeep" | "build" | "move" | "clear" | "floor" | "replace";
  /** What is built, tended or laid, or most of what is moved or cleared. */
  readonly prefab: string;
  /** Where to stand. */
  readonly places: readonly Position[];
  /** When its flingomatics are to run. */
  readonly spans?: readonly Span[];
  readonly edits: readonly Edit[];
}

export const buildsFlingomatic = (remedy: Remedy): boolean => remedy.do === "build" && remedy.prefab === FLINGOMATIC;

/** A remedy, with the most harm that it could have spared in the fires seen. It is a guess, to be tried. */
export interface Proposal {
  readonly remedy: Remedy;
  readonly hope: number;
}

/** What remedies are proposed from. */
export interface Evidence {
  readonly base: Base;
  readonly fires: readonly CostlyFire[];
  /** When wildfires can start, and when red hounds or wildfires can come. */
  readonly seasons: { readonly wildfire: readonly Span[]; readonly hounds: readonly Span[] };
}

/** Harm is counted in structures, and this many full stacks of items count as one. */
const STACKS_TO_A_STRUCTURE = 3;

const harmOfItems = (prefab: string, count: number) => count / stackSizeOf(prefab) / STACKS_TO_A_STRUCTURE;

export const harmOfYear = ({ structures, items }: Year): number =>
  structures.length + sum(Object.entries(items).map(([prefab, count]) => harmOfItems(prefab, count)));

/** Of losing a structure, if all that is in it and can burn does. */
export function harmOfLosing({ things }: Base, index: number): number {
  const burnable = (things[index]?.holds ?? []).filter(({ prefab }) => isBurnable(prefab));
  return 1 + sum(burnable.map(({ prefab, stack = 1 }) => harmOfItems(prefab, stack)));
}

export const harmOfFire = (base: Base, { lost }: CostlyFire): number =>
  sum(lost.map(({ index }) => harmOfLosing(base, index)));

export const isDuring = ({ seconds }: CostlyFire, spans: readonly Span[]): boolean =>
  spans.some(([from, to]) => seconds >= from && seconds < to);

/** The harm of what some fires took by way of the ground within `range` of any of `places`. */
export function harmWithin(
  base: Base,
  fires: readonly CostlyFire[],
  places: readonly Position[],
  range: number,
): number {
  const isNear = (at: Position) => places.some((place) => distance(place, at) <= range);
  const near = base.things.map(({ at }) => isNear(at));
  return sum(
    fires.flatMap((fire) =>
      fire.lost
        .filter(({ index, via }) => near[index] || via.some((carrier) => near[carrier]) || isNear(fire.at))
        .map(({ index }) => harmOfLosing(base, index)),
    ),
  );
}

import { entryOf, isGameThing } from "../catalog/questions.js";
import { YARD } from "./base.js";
import type { Cluster } from "./clusters.js";
import { type Counts, countPrefabs } from "./counts.js";
import type { Sweep } from "./points.js";

/** The things that neither burn nor pass on fire in a simulation, though they might in the game. */
export interface NotModelled {
  /** The few creatures that a fire beside them can light. */
  readonly specialRules: Counts;
  /** From a mod or an event. */
  readonly unrecognised: Counts;
  /** The other creatures, which take no heat from a fire. */
  readonly inert: Counts;
}

interface Thing {
  readonly prefab: string;
}

function reasonFor(prefab: string): keyof NotModelled | undefined {
  if (!isGameThing(prefab)) return "unrecognised";
  const { kind, takesHeat } = entryOf(prefab) ?? {};
  if (kind !== "creature") return undefined;
  return takesHeat ? "specialRules" : "inert";
}

export const isLeftOut = ({ prefab }: Thing): boolean => reasonFor(prefab) !== undefined;

export function notModelledOf(things: readonly Thing[]): NotModelled {
  const counts = Object.entries(countPrefabs(things));
  const withReason = (reason: keyof NotModelled) =>
    Object.fromEntries(counts.filter(([prefab]) => reasonFor(prefab) === reason));
  return {
    specialRules: withReason("specialRules"),
    unrecognised: withReason("unrecognised"),
    inert: withReason("inert"),
  };
}

/** Of the things that `take` gives, those that stand in a base. */
export const notModelledIn = ({ structures, walls }: Cluster, take: Sweep<Thing>): NotModelled =>
  notModelledOf([...structures, ...walls].flatMap(({ at }) => take(at, YARD)));

import { isModelled, whyNotModelled } from "../catalog/questions.js";
import type { Season } from "../rules/weather.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import { type Cluster, countFlingomatics, findClusters } from "./clusters.js";
import { boxAround, PointIndex, type Position } from "./points.js";

/** Counts by prefab, the commonest first. */
export type Counts = Readonly<Record<string, number>>;

/** The things that neither burn nor pass on fire in a simulation, by the reason. */
export interface NotModelled {
  /** They burn in the game, by rules of their own. */
  readonly specialRules: Counts;
  /** From a mod, or a rare thing of the game's that Emberwatch does not know. */
  readonly unrecognised: Counts;
  /** The game's own creatures, rocks, tools and the like. */
  readonly inert: Counts;
}

export interface BaseSummary {
  readonly number: number;
  readonly centre: Position;
  /** Along x and z, in world units. */
  readonly size: Position;
  readonly structures: number;
  readonly walls: number;
  readonly flingomatics: number;
  readonly prefabs: Counts;
  readonly notModelled: NotModelled;
}

export interface SaveSummary {
  readonly day: number;
  readonly season: Season;
  readonly caves: boolean;
  readonly entities: number;
  readonly prefabs: Counts;
  readonly bases: readonly BaseSummary[];
  readonly notModelled: NotModelled;
  readonly notes: readonly string[];
}

/** A thing this near to something built, two tiles, is inside the base. */
const YARD = 8;

/** What a save holds: its date, its things, its bases and what is not modelled. */
export function summarizeSave({ day, weather, caves, things, notes }: SavedWorld): SaveSummary {
  const others = things.filter(({ prefab }) => !isModelled(prefab));
  const unclaimed = new PointIndex(others);
  return {
    day,
    season: weather.season,
    caves,
    entities: things.length,
    prefabs: countPrefabs(things),
    bases: findClusters(things).map((base) => summarizeBase(base, unclaimed)),
    notModelled: notModelled(others),
    notes,
  };
}

function summarizeBase(cluster: Cluster, others: PointIndex<SavedThing>): BaseSummary {
  const { number, centre, structures, walls } = cluster;
  const { minX, minZ, maxX, maxZ } = boxAround([...structures, ...walls]);
  return {
    number,
    centre,
    size: [Math.round(maxX - minX), Math.round(maxZ - minZ)],
    structures: structures.length,
    walls: walls.length,
    flingomatics: countFlingomatics(structures),
    prefabs: countPrefabs(structures),
    notModelled: notModelledIn(cluster, others),
  };
}

/** Takes out of `others` those that stand in a base. */
export const notModelledIn = ({ structures, walls }: Cluster, others: PointIndex<SavedThing>): NotModelled =>
  notModelled([...structures, ...walls].flatMap(({ at }) => others.takeWithin(at, YARD)));

function notModelled(things: readonly SavedThing[]): NotModelled {
  const counts = Object.entries(countPrefabs(things));
  const withReason = (reason: keyof NotModelled) =>
    Object.fromEntries(counts.filter(([prefab]) => whyNotModelled(prefab) === reason));
  return {
    specialRules: withReason("specialRules"),
    unrecognised: withReason("unrecognised"),
    inert: withReason("inert"),
  };
}

export function countPrefabs(things: readonly { readonly prefab: string }[]): Counts {
  const counts = new Map<string, number>();
  for (const { prefab } of things) counts.set(prefab, (counts.get(prefab) ?? 0) + 1);
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

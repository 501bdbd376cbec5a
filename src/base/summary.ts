import { isModelled, whyNotModelled } from "../catalog/questions.js";
import type { WorldSettings } from "../rules/settings.js";
import type { Season } from "../rules/weather.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import { type Cluster, countFlingomatics, findClusters } from "./clusters.js";
import { type Counts, countItems, countPrefabs } from "./counts.js";
import { boxAround, PointIndex, type Position } from "./points.js";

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
  /** The items in containers, bundles and backpacks, to any depth. What creatures carry is left out. */
  readonly stored: Counts;
  /** How many are active. */
  readonly mods: number;
  /** Those that are not at their default. */
  readonly settings: WorldSettings;
  readonly bases: readonly BaseSummary[];
  readonly notModelled: NotModelled;
  readonly notes: readonly string[];
}

/** A thing this near to something built, two tiles, is inside the base. */
const YARD = 8;

/** What a save holds: its date, its things, its bases and what is not modelled. */
export function summarizeSave(world: SavedWorld): SaveSummary {
  const { day, weather, caves, things, notes, mods = 0, settings = {} } = world;
  const others = things.filter(({ prefab }) => !isModelled(prefab));
  const unclaimed = new PointIndex(others);
  return {
    day,
    season: weather.season,
    caves,
    entities: things.length,
    prefabs: countPrefabs(things),
    stored: countItems(things.flatMap(({ holds = [] }) => holds)),
    mods,
    settings,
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

export { countPrefabs };

import type { WorldSettings } from "../rules/settings.js";
import type { TuningOverrides } from "../rules/tuning.js";
import type { Season } from "../rules/weather.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import { type BaseOptions, mergeTuning } from "./base.js";
import { basesIn, type Cluster, countFlingomatics } from "./clusters.js";
import { type Counts, countItems, countPrefabs } from "./counts.js";
import { isLeftOut, type NotModelled, notModelledIn, notModelledOf } from "./not-modelled.js";
import { tanksFor } from "./placement.js";
import { boxAround, PointIndex, type Position, type Sweep } from "./points.js";

export type { NotModelled };

export interface BaseSummary {
  readonly number: number;
  readonly centre: Position;
  /** Along x and z, in world units. */
  readonly size: Position;
  readonly structures: number;
  readonly walls: number;
  readonly flingomatics: number;
  readonly prefabs: Counts;
  /** The items in its structures. */
  readonly stored: Counts;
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
  /** Where its bases do not go by the game's figures: a tank that held more than the game's can, and what was given. */
  readonly tuning?: TuningOverrides;
  readonly bases: readonly BaseSummary[];
  readonly notModelled: NotModelled;
  readonly notes: readonly string[];
}

/** What a save holds: its date, its things, its bases and what is not modelled. */
export function summarizeSave(world: SavedWorld, options: BaseOptions = {}): SaveSummary {
  const { day, weather, caves, things, notes, mods = 0, settings = {} } = world;
  const tuning = mergeTuning(tanksFor(things), options.tuning);
  const others = things.filter(isLeftOut);
  const takeUnclaimed = new PointIndex(others).sweep();
  return {
    day,
    season: weather.season,
    caves,
    entities: things.length,
    prefabs: countPrefabs(things),
    stored: countItems(things.flatMap(({ holds = [] }) => holds)),
    mods,
    settings,
    ...(tuning && { tuning }),
    bases: basesIn(world).map((base) => summarizeBase(base, takeUnclaimed)),
    notModelled: notModelledOf(others),
    notes,
  };
}

function summarizeBase(cluster: Cluster<SavedThing>, takeOthers: Sweep<SavedThing>): BaseSummary {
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
    stored: countItems(structures.flatMap(({ holds = [] }) => holds)),
    notModelled: notModelledIn(cluster, takeOthers),
  };
}

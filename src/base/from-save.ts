import { TILE } from "../rules/measures.js";
import { isInRegion } from "../saves/sandstorm.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import type { Placement } from "../scenario/scenario.js";
import { SANDSTORM_TAG } from "../weather/hazards/wildfires.js";
import { type Base, type BaseOptions, mergeTuning, tuningOf } from "./base.js";
import { BASE_TAG, basesIn, chooseCluster, FLINGOMATIC } from "./clusters.js";
import { groundPatches, lookPatches } from "./ground.js";
import { isLeftOut, notModelledIn } from "./not-modelled.js";
import { OBSTACLE, obstacleId, placementOf, tanksFor } from "./placement.js";
import { boxAround, PointIndex } from "./points.js";
import { BUILDING_DISTANCE, surroundings } from "./surroundings.js";

/** A base of a save; by default the main one. Throws a `SaveError` if there is no such base. */
export function baseOfSave(world: SavedWorld, baseNumber = 1, options: BaseOptions = {}): Base {
  const { calendar, settings, playerAge, mods, sandstorm = [] } = world;
  const cluster = chooseCluster(basesIn(world), baseNumber);
  const tuning = mergeTuning(tanksFor(world.things), options.tuning);
  const figures = tuningOf({ tuning });
  const [structures, walls] = [new Set(cluster.structures), new Set(cluster.walls)];

  const savedAs = new Map<Placement, SavedThing>();
  for (const thing of world.things) {
    const placement = placementOf(thing, figures);
    if (structures.has(thing) || walls.has(thing)) {
      const stormy = sandstorm.some((region) => isInRegion(thing.at, region)) ? [SANDSTORM_TAG] : [];
      savedAs.set({ ...placement, tags: [BASE_TAG, ...stormy, ...(placement.tags ?? [])] }, thing);
    } else savedAs.set(placement, thing);
  }
  const things = surroundings([...savedAs.keys()], cluster.structures, figures);
  const saved = things.map((thing) => savedAs.get(thing) as SavedThing);
  const indexesAmong = (members: ReadonlySet<SavedThing>) =>
    saved.flatMap((thing, index) => (members.has(thing) ? [index] : []));
  const box = boxAround(things, BUILDING_DISTANCE + TILE);
  return {
    name: `Base ${cluster.number} on day ${world.day}`,
    centre: cluster.centre,
    weather: world.weather,
    ...(calendar && { calendar }),
    ...(settings && Object.keys(settings).length > 0 && { settings }),
    loot: true,
    ...(playerAge !== undefined && { playerAge }),
    ...(mods && { mods }),
    ...(tuning && { tuning }),
    ground: world.ground ? groundPatches(world.ground, box) : [],
    ...(world.ground && { looks: lookPatches(world.ground, box) }),
    things: withIds(things, saved),
    structures: indexesAmong(structures),
    walls: indexesAmong(walls),
    distantFlingomatics: 0,
    notModelled: notModelledIn(cluster, new PointIndex(world.things.filter(isLeftOut)).sweep()),
  };
}

/** Flingomatics get ids for steps and readings to use. */
function withIds(things: readonly Placement[], saved: readonly SavedThing[]): Placement[] {
  let [flingomatics, obstacles] = [0, 0];
  return things.map((thing, index) => {
    if (thing.prefab === FLINGOMATIC) return { id: `flingomatic${++flingomatics}`, ...thing };
    if (thing.prefab !== OBSTACLE) return thing;
    return { id: obstacleId(saved[index]?.prefab ?? OBSTACLE, ++obstacles), ...thing };
  });
}

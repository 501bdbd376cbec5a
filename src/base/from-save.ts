import { isBurnable, isModelled, isWitherable } from "../catalog/questions.js";
import { DAY_LENGTH, TILE } from "../rules/measures.js";
import { DEFAULT_TUNING } from "../rules/tuning.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import type { Placement } from "../scenario/scenario.js";
import type { Base } from "./base.js";
import { indexesOf } from "./base.js";
import { BASE_TAG, chooseCluster, FLINGOMATIC, findClusters } from "./clusters.js";
import { groundPatches } from "./ground.js";
import { boxAround, near, PointIndex } from "./points.js";
import { BUILDING_DISTANCE, isHearth, surroundings } from "./reach.js";
import { notModelledIn } from "./summary.js";

/** Stands in for whatever is not modelled, so that its place stays taken. */
export const OBSTACLE = "obstacle";

/** A base of a save; by default the main one. Throws a `SaveError` if there is no such base. */
export function baseOfSave(world: SavedWorld, baseNumber = 1): Base {
  const cluster = chooseCluster(findClusters(world.things), baseNumber);
  const members = new Set([...cluster.structures, ...cluster.walls]);
  const placed = new Map<SavedThing, Placement>();
  const others: SavedThing[] = [];
  for (const thing of world.things) {
    if (!isModelled(thing.prefab)) others.push(thing);
    else placed.set(thing, { ...placementOf(thing), ...(members.has(thing) && { tags: [BASE_TAG] }) });
  }
  const things = surroundings([...placed.values()], cluster.structures, DEFAULT_TUNING);
  const indexesAmong = (saved: readonly SavedThing[]) =>
    indexesOf(
      things,
      saved.flatMap((thing) => placed.get(thing) ?? []),
    );
  const inTheWay = near(others, cluster.structures, BUILDING_DISTANCE + TILE);
  const box = boxAround([...things, ...cluster.structures], BUILDING_DISTANCE + TILE);
  return {
    name: `Base ${cluster.number} on day ${world.day}`,
    centre: cluster.centre,
    weather: world.weather,
    ground: world.ground ? groundPatches(world.ground, box) : [],
    things: [...withFlingomaticIds(things), ...others.filter((thing) => inTheWay.has(thing)).map(obstacleFor)],
    structures: indexesAmong(cluster.structures),
    walls: indexesAmong(cluster.walls),
    distantFlingomatics: 0,
    notModelled: notModelledIn(cluster, new PointIndex(others)),
  };
}

function withFlingomaticIds(things: readonly Placement[]): Placement[] {
  let count = 0;
  return things.map((thing) => (thing.prefab === FLINGOMATIC ? { id: `flingomatic${++count}`, ...thing } : thing));
}

/** Keeps only the state that the prefab has in Emberwatch: a straw hat's wear is saved as fuel too. */
function placementOf(thing: SavedThing): Placement {
  const { prefab, at, fuel, on, burnt, stump, withered, protectedFor, queuedCharcoal } = thing;
  const hearth = isHearth(thing, DEFAULT_TUNING);
  const machine = prefab === FLINGOMATIC;
  const burns = isBurnable(prefab);
  const plant = isWitherable(prefab) && !burnt;
  return {
    prefab,
    at,
    ...((hearth || machine) && fuel !== undefined && { fuel: Math.min(fuel, maxFuel(prefab)) }),
    ...(machine && on !== undefined && { on: on && fuel !== 0 }),
    ...(hearth && queuedCharcoal && { queuedCharcoal }),
    ...(burns && burnt && { burnt }),
    ...(burns && !burnt && stump && { stump }),
    ...(plant && withered && { withered }),
    ...(plant && protectedFor && { protectedFor: Math.min(protectedFor, DAY_LENGTH) }),
  };
}

/** A mod can fill a thing past what it holds. */
function maxFuel(prefab: string): number {
  const hearths: Readonly<Record<string, { maxFuel: number }>> = DEFAULT_TUNING.hearths;
  return (hearths[prefab] ?? DEFAULT_TUNING.flingomatic).maxFuel;
}

function obstacleFor({ prefab, at }: SavedThing, index: number): Placement {
  return { id: `${/^\w{1,60}$/.test(prefab) ? prefab : OBSTACLE}-${index + 1}`, prefab: OBSTACLE, at };
}

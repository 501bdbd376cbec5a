import { catalog } from "../catalog/catalog.js";
import { DEFAULT_TUNING, type Tuning } from "../rules/tuning.js";
import { groundPatches, TILE } from "../saves/ground.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import { type Placement, SCENARIO_VERSION, type Scenario } from "../scenario/scenario.js";
import { BASE_TAG, chooseBase, FLINGOMATIC, findBases } from "./bases.js";
import { boxAround, type Located, near } from "./points.js";
import { isHearth, isLitCampfire, isWitherable, Reach, splashReach } from "./reach.js";
import { isModelled } from "./summary.js";

/** Stands in for whatever is not modelled, so that its place stays taken. */
const OBSTACLE = "obstacle";

/** How far from a structure a new flingomatic may be put. */
export const BUILDING_DISTANCE = 20;

const GAME_DAY = 480;

/**
 * A base as an ordinary scenario: the base, its surroundings, and everything that a wildfire there could involve.
 * Risk and plans are worked out from this, so they are the same for a save and for its scenario.
 * Throws a `SaveError` if there is no such base.
 */
export function baseScenario(world: SavedWorld, baseNumber = 1): Scenario {
  const base = chooseBase(findBases(world.things), baseNumber);
  const tuning = DEFAULT_TUNING;
  const members = new Set([...base.structures, ...base.walls]);
  const modelled = world.things
    .filter(({ prefab }) => isModelled(prefab))
    .map((thing) => ({ ...placementOf(thing), ...(members.has(thing) && { tags: [BASE_TAG] }) }));
  const placed = surroundings(modelled, base.structures, tuning);
  const others = world.things.filter(({ prefab }) => !isModelled(prefab));
  const inTheWay = near(others, base.structures, BUILDING_DISTANCE + TILE);
  const obstacles = others.filter((thing) => inTheWay.has(thing)).map(obstacleFor);

  let flingomatics = 0;
  const named = placed.map((thing) =>
    thing.prefab === FLINGOMATIC ? { id: `flingomatic${++flingomatics}`, ...thing } : thing,
  );
  const box = boxAround([...placed, ...base.structures], BUILDING_DISTANCE + TILE);
  return {
    version: SCENARIO_VERSION,
    name: `Base ${base.number} on day ${world.day}`,
    description: `Read from a world save. Things tagged "${BASE_TAG}" make up the base; an ${OBSTACLE} stands for something that is not modelled. Nothing here starts a fire: add an ignite step, or ask for the risk of a wildfire.`,
    duration: GAME_DAY,
    seed: 1,
    sampleEvery: 10,
    world: world.weather,
    ground: world.ground ? groundPatches(world.ground, box) : [],
    entities: [...named, ...obstacles],
    timeline: [],
    watch: ["world.burning", "world.burnt"],
  };
}

/** Those of `things` that belong to the base, stand around it or could be involved in a wildfire there, in order. */
export function surroundings(
  things: readonly Placement[],
  structures: readonly Located[],
  tuning: Tuning,
): Placement[] {
  const reach = new Reach(things, tuning);
  const yard = [...near(things, structures, BUILDING_DISTANCE + splashReach(tuning))];
  const fire = reach.ofFire([...near(things, structures, tuning.wildfire.radius), ...yard.filter(isLitCampfire)]);
  const involved = reach.withGuards([...yard, ...fire.things], things);
  return things.filter((thing) => involved.has(thing) || thing.tags?.includes(BASE_TAG));
}

/** Keeps only the state that the prefab has in Emberwatch: a straw hat's wear is saved as fuel too. */
function placementOf(thing: SavedThing): Placement {
  const { prefab, at, fuel, on, burnt, stump, withered, protectedFor, queuedCharcoal } = thing;
  const hearth = isHearth(thing, DEFAULT_TUNING);
  const machine = prefab === FLINGOMATIC;
  const figures = catalog.get(prefab);
  const plant = isWitherable(thing) && !burnt;
  return {
    prefab,
    at,
    ...((hearth || machine) && fuel !== undefined && { fuel: Math.min(fuel, maxFuel(prefab)) }),
    ...(machine && on !== undefined && { on: on && fuel !== 0 }),
    ...(hearth && queuedCharcoal && { queuedCharcoal }),
    ...(figures?.burnsTo && burnt && { burnt }),
    ...(figures?.burnsTo && !burnt && stump && { stump }),
    ...(plant && withered && { withered }),
    ...(plant && protectedFor && { protectedFor: Math.min(protectedFor, GAME_DAY) }),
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

import { isGameThing } from "../catalog/questions.js";
import { placesOf } from "../scenario/place.js";
import type { Placement, Scenario } from "../scenario/scenario.js";
import { type Base, type BaseOptions, indexesOf, mergeTuning, tuningOf } from "./base.js";
import { builtAmong, chooseCluster, clusterOf, countFlingomatics, findClusters } from "./clusters.js";
import { isLeftOut, notModelledIn } from "./not-modelled.js";
import { moddedPrefabOf, OBSTACLE } from "./placement.js";
import { PointIndex } from "./points.js";
import { surroundings } from "./surroundings.js";
import { choresAmong } from "./upkeep.js";

const PEOPLE = ["resident", "player"];

/** A base among a scenario's starting things. Of its timeline, only the tending of flingomatics plays a part. */
export function baseOfScenario(scenario: Scenario, baseNumber = 1, options: BaseOptions = {}): Base {
  const { ground, roll, mods, entities } = scenario;
  const { calendar, settings, loot, ...weather } = scenario.world;
  const tuning = mergeTuning(scenario.tuning, options.tuning);
  const all = entities.filter(standsStill).flatMap(singly);
  const found = findClusters(all);
  // A scenario's pig houses and boats were put there by its author.
  const rest = found.length === 0 ? clusterOf(builtAmong(all)) : undefined;
  const cluster = chooseCluster(rest?.structures.length ? [rest] : found, baseNumber);
  const things = surroundings(all, cluster.structures, tuningOf({ tuning }));
  const chores = choresAmong(scenario.timeline, things);
  const playerAge = entities.find(({ prefab }) => PEOPLE.includes(prefab))?.age;
  const leftOut = all.flatMap((thing) => {
    const prefab = moddedPrefabOf(thing);
    if (prefab !== undefined) return { prefab, at: thing.at };
    return thing.prefab !== OBSTACLE && isLeftOut(thing) ? thing : [];
  });
  return {
    name: scenario.name ?? `Base ${cluster.number}`,
    centre: cluster.centre,
    weather,
    ...(calendar && { calendar }),
    ...(settings && Object.keys(settings).length > 0 && { settings }),
    ...(loot && { loot }),
    ...(playerAge !== undefined && { playerAge }),
    ...(mods && { mods }),
    ...(tuning && { tuning }),
    ...(roll !== undefined && { roll }),
    ground,
    things,
    ...(chores.length > 0 && { chores }),
    structures: indexesOf(things, cluster.structures),
    walls: indexesOf(things, cluster.walls),
    distantFlingomatics: countFlingomatics(all) - countFlingomatics(things),
    notModelled: notModelledIn(cluster, new PointIndex(leftOut).sweep()),
  };
}

const standsStill = ({ prefab }: Placement): boolean =>
  prefab === OBSTACLE || (isGameThing(prefab) && prefab !== "sporecloud");

function singly(placement: Placement): Placement[] {
  const { grid, spacing, ...thing } = placement;
  return placesOf(placement).map(({ x, z }) => ({ ...thing, at: [x, z] }));
}

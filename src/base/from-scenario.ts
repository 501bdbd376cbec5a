import { isBuiltStructure, isModelled } from "../catalog/questions.js";
import { placesOf } from "../scenario/place.js";
import type { Placement, Scenario } from "../scenario/scenario.js";
import { type Base, indexesOf, tuningOf } from "./base.js";
import { chooseCluster, clusterOf, countFlingomatics, findClusters } from "./clusters.js";
import { surroundings } from "./reach.js";

/** A base among a scenario's starting things. Its timeline, players and clouds play no part. */
export function baseOfScenario(scenario: Scenario, baseNumber = 1): Base {
  const { ground, tuning, roll } = scenario;
  const all = scenario.entities.filter(({ prefab }) => isModelled(prefab)).flatMap(singly);
  const found = findClusters(all);
  // A scenario's pig houses were put there by its author.
  const dwellings = all.filter(({ prefab, burnt }) => isBuiltStructure(prefab) && !burnt);
  const cluster = chooseCluster(
    found.length === 0 && dwellings.length > 0 ? [clusterOf(dwellings)] : found,
    baseNumber,
  );
  const things = surroundings(all, cluster.structures, tuningOf(scenario));
  return {
    name: scenario.name ?? `Base ${cluster.number}`,
    centre: cluster.centre,
    weather: scenario.world,
    ground,
    ...(tuning && { tuning }),
    ...(roll !== undefined && { roll }),
    things,
    structures: indexesOf(things, cluster.structures),
    walls: indexesOf(things, cluster.walls),
    distantFlingomatics: countFlingomatics(all) - countFlingomatics(things),
  };
}

function singly(placement: Placement): Placement[] {
  const { grid, spacing, ...thing } = placement;
  return placesOf(placement).map(({ x, z }) => ({ ...thing, at: [x, z] }));
}

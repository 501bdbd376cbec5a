import { DAY_LENGTH } from "../rules/measures.js";
import type { SavedWorld } from "../saves/saved-world.js";
import { SCENARIO_VERSION, type Scenario } from "../scenario/scenario.js";
import type { Base } from "./base.js";
import { BASE_TAG } from "./clusters.js";
import { baseOfSave, OBSTACLE } from "./from-save.js";

/** A base as an ordinary scenario, in which nothing happens for a day. */
export function scenarioOfBase({ name, weather, ground, tuning, roll, things }: Base): Scenario {
  return {
    version: SCENARIO_VERSION,
    name,
    description: `Things tagged "${BASE_TAG}" make up the base; an ${OBSTACLE} stands for something that is not modelled. Nothing here starts a fire: add an ignite step, or ask for the risk of a wildfire.`,
    duration: DAY_LENGTH,
    seed: 1,
    ...(roll !== undefined && { roll }),
    sampleEvery: 10,
    world: weather,
    ...(tuning && { tuning }),
    ground,
    entities: things,
    timeline: [],
    watch: ["world.burning", "world.burnt"],
  };
}

/** A base of a save as a scenario. Throws a `SaveError` if there is no such base. */
export const baseScenario = (world: SavedWorld, baseNumber = 1): Scenario =>
  scenarioOfBase(baseOfSave(world, baseNumber));

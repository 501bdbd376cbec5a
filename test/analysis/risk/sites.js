import { siteOfScenario } from "../../../src/base/site.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";

export const HOT_DAY = { season: "summer", temperature: 90 };

export const siteOf = (entities, rest) =>
  siteOfScenario(checkScenario({ duration: 1, world: HOT_DAY, entities, ...rest }));

/** Nine chests around a point, close enough that a fire in one takes them all. */
export const store = (x, z) => ({ prefab: "treasurechest", at: [x - 2, z - 2], grid: [3, 3], spacing: 2 });

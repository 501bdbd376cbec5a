import type { Scenario } from "../../scenario/scenario.js";
import { writeScenario } from "../../scenario/write-scenario.js";

/** YAML, or JSON for a path that ends in `.json`. */
export const scenarioText = (scenario: Scenario, path: string): string =>
  /\.json$/i.test(path) ? `${JSON.stringify(scenario, null, 1)}\n` : writeScenario(scenario);

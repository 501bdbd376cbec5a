import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { damagedData } from "../damage.js";
import { expectScenarioOrRefusal, scenarioInput } from "../scenarios.js";

export const input = damagedData(scenarioInput);

export const check = (data) => expectScenarioOrRefusal(() => checkScenario(data));

import homestead from "../../../examples/homestead.yaml?raw";
import { readScenario } from "../../scenario/read/read-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";

export const sampleBase = (): Scenario => readScenario(homestead);

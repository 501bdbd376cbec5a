import { readScenario } from "../../scenario/read/read-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";

const SOURCES = import.meta.glob<string>("../../../examples/*.yaml", { query: "?raw", import: "default", eager: true });
const OPENING = "../../../examples/camp-at-dusk.yaml";

/** What a first visit shows. */
export const openingCamp = (): Scenario => readScenario(SOURCES[OPENING] ?? "");

/** Every example, the opening camp first. */
export function gallery(): Scenario[] {
  const others = Object.entries(SOURCES).filter(([path]) => path !== OPENING);
  return [openingCamp(), ...others.map(([, source]) => readScenario(source))];
}

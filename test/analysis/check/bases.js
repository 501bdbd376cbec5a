import { baseOfScenario, checkScenario } from "../../../src/index.js";

export const CHESTS = { prefab: "treasurechest", grid: [3, 2], spacing: 2, holds: [{ prefab: "log", stack: 20 }] };
export const NO_HAZARD = { wildfires: "never", lightning: "never", hounds: "never" };
/** Bolts fall every 20 s or so, and the rain that they need never stops. */
export const STORM = {
  calendar: { season: "spring" },
  settings: { ...NO_HAZARD, lightning: "always", weather: "always" },
};
export const HEAT = {
  calendar: { day: 60, season: "summer", daysIntoSeason: 6 },
  settings: { ...NO_HAZARD, wildfires: "often", weather: "never" },
};

export const baseWith = (world, entities, timeline = []) =>
  baseOfScenario(checkScenario({ duration: 1, world, entities, timeline }));

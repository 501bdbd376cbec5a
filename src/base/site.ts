import type { Tuning } from "../rules/tuning.js";
import { SaveError } from "../saves/save-error.js";
import type { SavedWorld } from "../saves/saved-world.js";
import type { Placement, Scenario } from "../scenario/scenario.js";
import { type Base, type BaseOptions, tuningOf } from "./base.js";
import { baseOfSave } from "./from-save.js";
import { baseOfScenario } from "./from-scenario.js";
import { withPilesStacked } from "./piles.js";
import { near } from "./points.js";
import { isRunning, isWatered } from "./reach.js";
import { cooledAmong } from "./shelters.js";

/** A base on a day when a wildfire can start. Its things have the same indexes as the base's. */
export interface Site extends Base {
  /** Whether the weather and the plants had to be moved on to summer. */
  readonly outOfSeason: boolean;
  /** How many stacks were joined to others, as their pile was too large to burn one by one. */
  readonly stacked?: number;
}

/** The air of a typical day in high summer. */
const HIGH_SUMMER = 95;

export function onWildfireDay(base: Base | Site): Site {
  if ("outOfSeason" in base) return base;
  const tuning = tuningOf(base);
  const outOfSeason = base.weather.season !== "summer" || base.weather.temperature <= tuning.wildfire.temperature;
  const temperature = outOfSeason ? HIGH_SUMMER : base.weather.temperature;
  const { things, stacked } = withPilesStacked(base.things);
  return {
    ...base,
    weather: { season: "summer", phase: "day", temperature, rain: 0, wildfires: false },
    outOfSeason,
    things: outOfSeason ? inHighSummer(things, tuning) : things,
    ...(stacked > 0 && { stacked }),
  };
}

/** Throws a `SaveError` for a save of the caves. */
export function surfaceOnly(world: SavedWorld): SavedWorld {
  if (!world.caves) return world;
  throw new SaveError("no-base", "This save is of the caves, which have no wildfires. Use the Master folder's.");
}

/** A base of a save; by default the main one. Throws a `SaveError` if there is no such base. */
export const siteOfSave = (world: SavedWorld, baseNumber = 1, options?: BaseOptions): Site =>
  onWildfireDay(baseOfSave(surfaceOnly(world), baseNumber, options));

/** A base among a scenario's starting things. Its timeline, players and clouds play no part. */
export const siteOfScenario = (scenario: Scenario, baseNumber = 1, options?: BaseOptions): Site =>
  onWildfireDay(baseOfScenario(scenario, baseNumber, options));

/** By then every plant has withered, unless it is fertilized, kept cold, or watered by a running flingomatic. */
function inHighSummer(things: readonly Placement[], tuning: Tuning): Placement[] {
  const { detector, snowball } = tuning;
  const watered = near(things, things.filter(isRunning), detector.range);
  const cooled = cooledAmong(things, tuning);
  return things.map((thing) => {
    if (!isWatered(thing) || thing.burnt || thing.fertilized) return thing;
    const { withered, protectedFor = snowball.protectionTime, ...plant } = thing;
    if (watered.has(thing)) return { ...plant, protectedFor };
    return cooled.has(thing) ? plant : { ...plant, withered: true };
  });
}

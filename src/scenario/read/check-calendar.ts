import { isRecord } from "../../engine/records.js";
import { resolveTuning } from "../../engine/tuning-overrides.js";
import type { TuningOverrides } from "../../rules/tuning.js";
import { DEFAULT_WEATHER, type Weather } from "../../rules/weather.js";
import { calendarFault, startingWeather } from "../../weather/year/start.js";
import type { Scenario } from "../scenario.js";
import { type Draft, lookUp } from "./conform.js";
import type { Faults } from "./faults.js";

const WEATHER_KEYS = Object.keys(DEFAULT_WEATHER) as (keyof Weather)[];

const ADVICE: Readonly<Record<keyof Weather, string>> = {
  season: 'Put it inside "calendar".',
  phase: 'Give the calendar a "time".',
  temperature: "The calendar fixes it.",
  rain: 'Give the calendar a "precipitation".',
  wildfires: 'They are on, unless "settings" has "wildfires: never".',
};

/**
 * Adds a fault for what does not go with a calendar, or needs one. A sound calendar fills in the weather's keys with how
 * it starts. `data` is the scenario as it was given.
 */
export function checkCalendar(scenario: Draft<Scenario>, data: unknown, faults: Faults): void {
  const { world = {}, timeline = [] } = scenario;
  const { calendar, settings = {} } = world;
  if (calendar === undefined) {
    if (world.settings && !faults.hasWithin(["world", "calendar"])) {
      faults.add(["world", "settings"], '"settings" need a "calendar". For a new world, add "calendar: {}".', "key");
    }
    return;
  }
  for (const [index, step] of timeline.entries()) {
    if (step?.do !== "weather") continue;
    faults.add(
      ["timeline", index, "do"],
      'A "weather" step cannot be used with a "calendar", which moves the weather.',
    );
  }
  if (faults.hasWithin(["world"]) || faults.hasWithin(["tuning"])) return;
  const fault = calendarFault(calendar, settings);
  if (fault) {
    faults.add(["world", ...fault.path], fault.message);
    return;
  }
  const start = startingWeather(calendar, settings, resolveTuning(scenario.tuning as TuningOverrides));
  const typed = isRecord(data) ? lookUp(data, "world") : undefined;
  const given = WEATHER_KEYS.filter((key) => isRecord(typed) && lookUp(typed, key) !== undefined);
  const checkedBefore = WEATHER_KEYS.every((key) => given.includes(key) && world[key] === start[key]);
  for (const key of checkedBefore ? [] : given) {
    faults.add(["world", key], `"${key}" cannot be given beside a "calendar". ${ADVICE[key]}`, "key");
  }
  Object.assign(world, start);
}

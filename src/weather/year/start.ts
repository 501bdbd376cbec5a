// From a calendar, in which anything may be left out, to the state that a world starts in.
import { nonNegative, oneOf, positive, share, whole } from "../../engine/checks.js";
import { type Calendar, DAY_LENGTH, PRECIPITATIONS } from "../../rules/calendar.js";
import { LONGEST_SEASON, SETTING_CHOICES, seasonLength, type WorldSettings } from "../../rules/settings.js";
import type { Tuning } from "../../rules/tuning.js";
import { PHASES, SEASONS, type Weather } from "../../rules/weather.js";
import { Dice } from "../dice.js";
import { Atmosphere, type SkyState } from "./atmosphere.js";
import { drawCeiling, type SkyRules } from "./clouds.js";
import { MOST_WETNESS } from "./ground-cover.js";
import { type GameDate, SEGMENT_LENGTH, segmentsOf } from "./seasons.js";
import type { ClockState } from "./year-clock.js";

/** Parts of a calendar and its settings that are each in range, but do not go together. */
export interface CalendarFault {
  readonly path: readonly string[];
  readonly message: string;
}

/** Beyond this, what the game keeps in single precision could overflow. */
const LARGEST = 1e30;
const CALENDAR_KEYS: readonly (keyof Calendar)[] = [
  ...(["day", "time", "season", "seasonDays", "daysIntoSeason", "daysLeft", "noiseTime", "precipitation"] as const),
  ...(["moisture", "floor", "ceiling", "peak", "wetness", "snow", "nextLightning", "nextHounds"] as const),
];

function atMost(what: string, value: number, most: number): number {
  if (nonNegative(what, value) <= most) return value;
  throw new RangeError(`${what} must be at most ${most}, not ${value}.`);
}

function dateOf(calendar: Calendar, settings: WorldSettings): GameDate {
  const { day = 1, season = "autumn", seasonDays = seasonLength(season, settings), daysIntoSeason = 0 } = calendar;
  return { day, season, seasonDays, daysLeft: calendar.daysLeft ?? seasonDays - daysIntoSeason, daysIntoSeason };
}

export function calendarFault(calendar: Calendar, settings: WorldSettings): CalendarFault | undefined {
  const { season, seasonDays, daysLeft, daysIntoSeason } = dateOf(calendar, settings);
  if (SEASONS.every((each) => seasonLength(each, settings) === 0)) {
    return { path: ["settings"], message: "At least one season must have a length." };
  }
  if (seasonDays === 0) {
    const message = `The settings give ${season} no length. Start in another season, or give "seasonDays".`;
    return { path: ["calendar", "season"], message };
  }
  if (daysLeft > seasonDays) {
    const message = `"daysLeft" must be at most the season's ${seasonDays} days, not ${daysLeft}.`;
    return { path: ["calendar", "daysLeft"], message };
  }
  if (daysLeft >= 1) return undefined;
  const message = `"daysIntoSeason" must be less than the season's ${seasonDays} days, not ${daysIntoSeason}, unless "daysLeft" is given.`;
  return { path: ["calendar", "daysIntoSeason"], message };
}

/** A frozen copy, without what is `default`. Throws a RangeError if a setting is unknown. */
export function checkedSettings(settings: WorldSettings): WorldSettings {
  for (const key of Object.keys(settings)) oneOf("A setting's name", key, Object.keys(SETTING_CHOICES));
  const given = Object.entries(SETTING_CHOICES).flatMap(([key, choices]) => {
    const value = settings[key as keyof WorldSettings] ?? "default";
    const what = `The setting "${key}"`;
    if (typeof value === "number" && SEASONS.some((season) => season === key))
      atMost(what, whole(what, value), LONGEST_SEASON);
    else oneOf<unknown>(what, value, choices);
    return value === "default" ? [] : [[key, value]];
  });
  return Object.freeze(Object.fromEntries(given));
}

function checkDate({ day, season, seasonDays, daysLeft, daysIntoSeason }: GameDate): void {
  whole("calendar.day", day, 1);
  oneOf("calendar.season", season, SEASONS);
  whole("calendar.daysIntoSeason", daysIntoSeason);
  atMost("calendar.daysLeft", whole("calendar.daysLeft", daysLeft, 1), whole("calendar.seasonDays", seasonDays, 1));
}

/** Throws a RangeError unless a sky could be in this state. */
export function checkSkyState(state: SkyState, settings: WorldSettings): void {
  checkDate(state);
  const segments = segmentsOf(state, settings)[oneOf("calendar.phase", state.phase, PHASES)];
  atMost("calendar.phaseLeft", positive("calendar.phaseLeft", state.phaseLeft), segments * SEGMENT_LENGTH);
  oneOf("calendar.precipitation", state.precipitation, PRECIPITATIONS);
  for (const key of ["noiseTime", "moisture", "floor", "ceiling", "peak", "nextLightning", "rainTicks"] as const) {
    atMost(`calendar.${key}`, state[key], LARGEST);
  }
  atMost("calendar.wetness", state.wetness, MOST_WETNESS);
  share("calendar.snow", state.snow);
}

/** Throws a RangeError if the calendar cannot be. */
export function startingClock(calendar: Calendar, settings: WorldSettings): ClockState {
  for (const key of Object.keys(calendar)) oneOf<string>("A part of a calendar", key, CALENDAR_KEYS);
  oneOf("calendar.season", calendar.season ?? "autumn", SEASONS);
  const fault = calendarFault(calendar, settings);
  if (fault) throw new RangeError(fault.message);
  const date = dateOf(calendar, settings);
  checkDate(date);
  const time = nonNegative("calendar.time", calendar.time ?? 0);
  const noiseTime = Math.fround(
    atMost("calendar.noiseTime", calendar.noiseTime ?? (date.day - 1) * DAY_LENGTH + time, LARGEST),
  );
  const segments = segmentsOf(date, settings);
  let end = 0;
  for (const phase of PHASES) {
    end += segments[phase] * SEGMENT_LENGTH;
    if (end > time) return { ...date, phase, phaseLeft: Math.fround(end - time), noiseTime };
  }
  throw new RangeError(`calendar.time must be below ${DAY_LENGTH}, not ${time}.`);
}

export function startingSky(calendar: Calendar, rules: SkyRules): SkyState {
  const clock = startingClock(calendar, rules.settings);
  const { moisture = 0, floor = 0, peak = 1, wetness = 0, snow = 0 } = calendar;
  const ceiling = calendar.ceiling ?? drawCeiling(clock, rules.tuning, new Dice(rules, "first clouds", 0));
  if (calendar.ceiling !== undefined) positive("calendar.ceiling", ceiling);
  return {
    ...clock,
    precipitation: calendar.precipitation ?? "none",
    moisture: Math.fround(moisture),
    floor: Math.fround(floor),
    ceiling: Math.fround(ceiling),
    peak: Math.fround(peak),
    wetness: Math.fround(wetness),
    snow: Math.fround(snow),
    nextLightning: calendar.nextLightning ?? 5,
    rainTicks: 0,
  };
}

/** The weather in which a calendar starts, if every draw is middling. */
export function startingWeather(calendar: Calendar, settings: WorldSettings, tuning: Tuning): Weather {
  const rules = { seed: 0, roll: 0.5, settings, tuning };
  const atmosphere = new Atmosphere(startingSky(calendar, rules), 0, rules);
  atmosphere.settle();
  return atmosphere.weather;
}

import type { Range } from "./spread-profile.js";
import type { Tuning } from "./tuning.js";
import type { Season } from "./weather.js";

export const FREQUENCIES = ["never", "rare", "default", "often", "always"] as const;
export const WEATHER_SETTINGS = [...FREQUENCIES, "squall"] as const;
export const SUMMER_HOUND_SETTINGS = ["never", "default"] as const;
export const SEASON_LENGTHS = [
  "noseason",
  "veryshortseason",
  "shortseason",
  "default",
  "longseason",
  "verylongseason",
] as const;
export const DAY_SETTINGS = [
  "default",
  "longday",
  "longdusk",
  "longnight",
  "noday",
  "nodusk",
  "nonight",
  "onlyday",
  "onlydusk",
  "onlynight",
] as const;

/** In days. */
export const LONGEST_SEASON = 255;

export type Frequency = (typeof FREQUENCIES)[number];
export type DaySetting = (typeof DAY_SETTINGS)[number];
/** One of the game's names for a length, or a number of days from 0 to 255. */
export type SeasonLength = (typeof SEASON_LENGTHS)[number] | number;

/** The game's world settings that bear on the year. Each is `default` unless set. */
export interface WorldSettings {
  readonly autumn?: SeasonLength;
  readonly winter?: SeasonLength;
  readonly spring?: SeasonLength;
  readonly summer?: SeasonLength;
  readonly day?: DaySetting;
  /** How much it rains and snows. */
  readonly weather?: (typeof WEATHER_SETTINGS)[number];
  readonly lightning?: Frequency;
  readonly wildfires?: Frequency;
  readonly hounds?: Frequency;
  /** With `never`, no hound is red. */
  readonly summerhounds?: (typeof SUMMER_HOUND_SETTINGS)[number];
}

/** The chance of a wildfire on each try. At `default` a world goes by `tuning.wildfire.chance`. 0 means none. */
export const WILDFIRE_CHANCES: Readonly<Record<Frequency, number>> = {
  never: 0,
  rare: 0.1,
  default: 0.2,
  often: 0.4,
  always: 0.8,
};

export function wildfireChance({ wildfires = "default" }: WorldSettings, tuning: Tuning): number {
  return wildfires === "default" ? tuning.wildfire.chance : WILDFIRE_CHANCES[wildfires];
}

/** The names that each setting takes. */
export const SETTING_CHOICES = {
  autumn: SEASON_LENGTHS,
  winter: SEASON_LENGTHS,
  spring: SEASON_LENGTHS,
  summer: SEASON_LENGTHS,
  day: DAY_SETTINGS,
  weather: WEATHER_SETTINGS,
  lightning: FREQUENCIES,
  wildfires: FREQUENCIES,
  hounds: FREQUENCIES,
  summerhounds: SUMMER_HOUND_SETTINGS,
} as const;

/** A factor on the moisture that builds up. At `never` and `always`, none does. */
export const MOISTURE_SCALES = { never: 0, rare: 0.5, default: 1, often: 2, always: 0, squall: 30 } as const;

/** Seconds between chances of a bolt, where the setting fixes them. */
export const LIGHTNING_WAITS: Readonly<Partial<Record<Frequency, Range>>> = {
  rare: [60, 90],
  often: [10, 20],
  always: [10, 30],
};

/** Days between waves of hounds, where the setting fixes them. */
export const HOUND_WAITS: Readonly<Partial<Record<Frequency, Range>>> = {
  rare: [9, 14],
  often: [7, 12],
  always: [5, 10],
};

const MILD_DAYS = { noseason: 0, veryshortseason: 5, shortseason: 12, default: 20, longseason: 30, verylongseason: 50 };
const HARSH_DAYS = { ...MILD_DAYS, shortseason: 10, default: 15, longseason: 22, verylongseason: 40 };

/** How many days a season lasts. */
export function seasonLength(season: Season, settings: WorldSettings = {}): number {
  const length = settings[season] ?? "default";
  if (typeof length === "number") return length;
  return (season === "autumn" || season === "spring" ? MILD_DAYS : HARSH_DAYS)[length];
}

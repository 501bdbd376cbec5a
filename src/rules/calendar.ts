import type { Season } from "./weather.js";

/** In seconds. */
export const DAY_LENGTH = 480;

export const PRECIPITATIONS = ["none", "rain", "snow"] as const;
export type Precipitation = (typeof PRECIPITATIONS)[number];

/** Where in the year a world starts, and under what sky. Every part has a default, so `{}` will do. */
export interface Calendar {
  /** The day that the game shows, from 1. */
  readonly day?: number;
  /** Seconds since dawn, under 480. */
  readonly time?: number;
  /** The default is autumn. */
  readonly season?: Season;
  /** How long the present season is. The default is its length in the settings. */
  readonly seasonDays?: number;
  readonly daysIntoSeason?: number;
  /** Today included. The default is `seasonDays − daysIntoSeason`. */
  readonly daysLeft?: number;
  /** The clock of the temperature's noise, in seconds. The default is the world's age. */
  readonly noiseTime?: number;
  readonly precipitation?: Precipitation;
  /** It builds up to `ceiling`, and then falls as rain or snow until it is down to `floor`. */
  readonly moisture?: number;
  readonly floor?: number;
  /** Drawn if left out. */
  readonly ceiling?: number;
  /** The highest rate of what is falling, from 0 to 1. */
  readonly peak?: number;
  /** Of the ground, from 0 to 100. */
  readonly wetness?: number;
  /** On the ground, from 0 to 1. */
  readonly snow?: number;
  /** Seconds of rain until a bolt may fall. */
  readonly nextLightning?: number;
  /** Seconds until the next wave of hounds. Drawn if left out. */
  readonly nextHounds?: number;
}

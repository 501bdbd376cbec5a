export const SEASONS = ["autumn", "winter", "spring", "summer"] as const;
export const PHASES = ["day", "dusk", "night"] as const;

export type Season = (typeof SEASONS)[number];
export type Phase = (typeof PHASES)[number];

/** The state of the sky. It changes only when told to. */
export interface Weather {
  readonly season: Season;
  readonly phase: Phase;
  /** Of the air, in the game's degrees. */
  readonly temperature: number;
  /** From 0 (dry) to 1 (a downpour). */
  readonly rain: number;
  /** Whether hot, dry summer days start fires near players. */
  readonly wildfires: boolean;
}

export const DEFAULT_WEATHER: Weather = Object.freeze({
  season: "autumn",
  phase: "day",
  temperature: 35,
  rain: 0,
  wildfires: false,
});

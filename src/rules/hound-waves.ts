// What a player's age, in days, makes of a wave of hounds.
import type { Range } from "./spread-profile.js";
import type { Season } from "./weather.js";

interface Wave {
  /** The days before it. */
  readonly wait: Range;
  /** For one player. */
  readonly hounds: Range;
}

/** What a wait that a calendar gives is taken to have been, at least. */
export const GIVEN_WAIT_DAYS = 7;
/** A varglet comes in the place of this many hounds. */
export const VARGLET_WORTH = 5;

const WAVES: readonly (Wave & { readonly under: number })[] = [
  { under: 8, wait: [5, 8], hounds: [1, 1] },
  { under: 10, wait: [5, 10], hounds: [1, 1] },
  { under: 25, wait: [5, 10], hounds: [3, 4] },
  { under: 50, wait: [7, 12], hounds: [4, 6] },
  { under: 100, wait: [9, 14], hounds: [5, 7] },
];
const OLDEST_WAVE: Wave = { wait: [11, 16], hounds: [7, 10] };
const VARGLET_CHANCES = [0.05, 0.15, 0.3];

export function waveFor(age: number): Wave {
  return WAVES.find(({ under }) => age < under) ?? OLDEST_WAVE;
}

/** The seconds between the hounds of one pack. */
export function houndGaps(age: number): Range {
  if (age < 20) return [3, 8];
  if (age < 60) return [2, 5];
  return age < 100 ? [0.5, 3.5] : [0.5, 1.5];
}

/** `left` counts the hound that is coming now. */
export function vargletChance(left: number): number {
  return left < VARGLET_WORTH ? 0 : (VARGLET_CHANCES[left - VARGLET_WORTH] ?? 0.7);
}

export function redChance(meanAge: number, season: Season): number {
  if (season !== "summer" && season !== "autumn") return 0;
  if (meanAge > 75) return season === "summer" ? 0.75 : 0.5;
  if (meanAge > 50) return 0.333;
  if (meanAge > 30) return 0.2;
  return meanAge > 15 ? 0.1 : 0;
}

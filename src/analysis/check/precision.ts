import { estimateLoss } from "../risk/losses.js";
import type { Year } from "./play-year.js";

/** Shares of the mean loss: for a verdict, and for a fix that only has to be ranked and told. */
export const SHARP = 0.1;
export const ROUGH = 0.25;

/** No loss need be known more closely than this many structures. */
const FINEST = 0.5;
/** Where most years lose something, this many show the spread of the loss. */
export const FEWEST_YEARS = 20;
/** Where few do, a loss that comes once in twenty may not have shown in fewer than this. */
const FEWEST_QUIET_YEARS = 60;
const CHECKED_EVERY = 5;

/** Whether the mean loss's 95% interval is within ± a share of it. It is asked at counts that timing cannot change. */
export function isKnownTo(share: number, years: readonly Year[]): boolean {
  const losses = years.map(({ structures }) => structures.length);
  const isCommon = losses.filter((loss) => loss > 0).length >= 0.75 * FEWEST_YEARS;
  if (years.length < (isCommon ? FEWEST_YEARS : FEWEST_QUIET_YEARS) || years.length % CHECKED_EVERY !== 0) return false;
  const { mean, interval } = estimateLoss(losses);
  return (interval?.[1] ?? Infinity) - mean <= Math.max(FINEST, share * mean);
}

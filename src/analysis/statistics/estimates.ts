import { betaQuantile, studentBound } from "./distributions.js";

const COVERAGE = 0.95;

/** A 95% confidence interval. */
export type Interval = [low: number, high: number];

export interface MeanEstimate {
  mean: number;
  /** The sample's standard deviation. */
  sd: number;
  /** Student's interval for the mean. One value alone gives none. */
  interval: Interval | null;
}

export interface ChanceEstimate {
  chance: number;
  /** Clopper and Pearson's interval, which covers at least 95% of the time for any chance, near 0 and 1 too. */
  interval: Interval;
}

/** `values` must not be empty. */
export function estimateMean(values: readonly number[]): MeanEstimate {
  const count = values.length;
  // Summing offsets from the first value keeps equal values exact, and large ones precise.
  const origin = values[0] ?? Number.NaN;
  const mean = origin + values.reduce((sum, value) => sum + (value - origin), 0) / count;
  if (count < 2) return { mean, sd: 0, interval: null };
  const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1));
  const margin = sd === 0 ? 0 : (studentBound(COVERAGE, count - 1) * sd) / Math.sqrt(count);
  return { mean, sd, interval: [mean - margin, mean + margin] };
}

/** The mean of `after − before`, for values that were measured in pairs, such as on the same seeds. */
export function estimateDifference(before: readonly number[], after: readonly number[]): MeanEstimate {
  return estimateMean(after.map((value, i) => value - (before[i] ?? Number.NaN)));
}

export function estimateChance(hits: number, tries: number): ChanceEstimate {
  const tail = (1 - COVERAGE) / 2;
  const low = hits === 0 ? 0 : betaQuantile(tail, hits, tries - hits + 1);
  const high = hits === tries ? 1 : betaQuantile(1 - tail, hits + 1, tries - hits);
  return { chance: hits / tries, interval: [low, high] };
}

/** `estimateChance` for many things that were tried equally often, working each answer out once. */
export function chanceEstimator(tries: number): (hits: number) => ChanceEstimate {
  const known = new Map<number, ChanceEstimate>();
  return (hits) => {
    const estimate = known.get(hits) ?? estimateChance(hits, tries);
    known.set(hits, estimate);
    return estimate;
  };
}

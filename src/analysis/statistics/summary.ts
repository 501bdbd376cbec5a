import { estimateMean, type MeanEstimate } from "./estimates.js";

const MOST_BINS = 12;

/** The values from `from` to `to`. `to` itself is inside for whole numbers and in the last bin, else outside. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

/** The shape of a sample, which a mean alone hides when the outcomes have two peaks. */
export interface Summary extends MeanEstimate {
  min: number;
  max: number;
  percentiles: { p5: number; p25: number; p50: number; p75: number; p95: number };
  histogram: Bin[];
}

/** The least value with at least that share of the sample at or below it, so always one that occurred. */
function percentile(sorted: readonly number[], share: number): number {
  return sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)] as number;
}

function histogramOf(sorted: readonly number[], min: number, max: number): Bin[] {
  if (min === max) return [{ from: min, to: max, count: sorted.length }];
  const whole = sorted.every(Number.isInteger);
  const width = whole ? Math.ceil((max - min + 1) / MOST_BINS) : (max - min) / MOST_BINS;
  const length = whole ? Math.ceil((max - min + 1) / width) : MOST_BINS;
  const bins = Array.from({ length }, (_, i) => ({
    from: min + i * width,
    to: i === length - 1 ? max : min + (i + 1) * width - (whole ? 1 : 0),
    count: 0,
  }));
  for (const value of sorted) (bins[Math.min(length - 1, Math.floor((value - min) / width))] as Bin).count++;
  return bins;
}

/** `values` must not be empty. */
export function summarize(values: readonly number[]): Summary {
  const sorted = [...values].sort((a, b) => a - b);
  const at = (share: number) => percentile(sorted, share);
  const [min, max] = [at(0), at(1)];
  return {
    ...estimateMean(values),
    min,
    max,
    percentiles: { p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95) },
    histogram: histogramOf(sorted, min, max),
  };
}

import { totalOf } from "../../base/counts.js";
import { type ChanceEstimate, estimateChance, estimateMean, type MeanEstimate } from "../statistics/estimates.js";
import type { Fire } from "./burn.js";

/** Counts how many of the things at `indexes` a fire took. */
export function lossCounter(indexes: readonly number[]): (fire: Fire) => number {
  const counted = new Set(indexes);
  return ({ burnt }) => burnt.filter((index) => counted.has(index)).length;
}

/** The mean of counts, which cannot be below 0. Where no wildfire can start there are none, and it is 0 for certain. */
export function estimateLoss(losses: readonly number[]): MeanEstimate {
  const { mean, sd, interval } = estimateMean(losses.length > 0 ? losses : [0, 0]);
  return { mean, sd, interval: interval && [Math.max(0, interval[0]), interval[1]] };
}

export const estimateItemLoss = (fires: readonly Fire[]): MeanEstimate =>
  estimateLoss(fires.map(({ items }) => totalOf(items)));

/** As `estimateChance`, and 0 for certain where no wildfire can start. */
export function estimateLossChance(hits: number, fires: number): ChanceEstimate {
  return fires === 0 ? { chance: 0, interval: [0, 0] } : estimateChance(hits, fires);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

import type { Base } from "../../base/base.js";
import { inOrder } from "../in-order.js";
import type { Pool } from "../pool.js";
import type { Year } from "./play-year.js";
import type { Living } from "./year-scenario.js";

/** What every run of years in one check shares. */
export interface Means {
  readonly living: Living;
  readonly pool: Pool;
  /** Ends a run with the years that have finished. */
  readonly signal: AbortSignal | undefined;
  /** Called as each year finishes. */
  readonly onYear: () => void;
}

export const seedsFrom = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);

/** Plays a year on each seed, in order, until `enough` says so. Timing and the pool change no result. */
export async function playYears(
  base: Base,
  seeds: readonly number[],
  { living, pool, signal, onYear }: Means,
  enough: (years: readonly Year[]) => boolean = () => false,
): Promise<Year[]> {
  const years: Year[] = [];
  await inOrder<Year>({
    count: seeds.length,
    workers: pool.size,
    signal,
    run: (first, count) => pool.run("years", { base, living, seeds: seeds.slice(first, first + count) }),
    take(year) {
      years.push(year);
      onYear();
      return !enough(years);
    },
  });
  return years;
}

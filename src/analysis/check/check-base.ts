import { atStake, type Base } from "../../base/base.js";
import type { Position } from "../../base/points.js";
import { share, whole } from "../../engine/checks.js";
import { mixNumber } from "../../engine/random.js";
import { inlinePool, type Pool } from "../pool.js";
import { type Almanac, almanacOf } from "./almanac.js";
import { FixSearch } from "./fix-search.js";
import type { Fix, Measure } from "./fixes.js";
import { listFixes } from "./fixes.js";
import { type Difference, differenceOf, type Outlook, outlookOf } from "./outlook.js";
import type { Year } from "./play-year.js";
import { FEWEST_YEARS, isKnownTo, SHARP } from "./precision.js";
import { type Means, playYears, seedsFrom } from "./year-runner.js";
import type { Living } from "./year-scenario.js";
import { yearLength } from "./year-scenario.js";

export const CHECK_LIMITS = { days: 1000, players: 64, trials: 20_000 } as const;

/** The result depends on the base and on these options alone, whatever the pool. */
export interface CheckOptions {
  /** The default is one of the world's own years, which is 70 days unless its seasons are set otherwise. */
  readonly days?: number | undefined;
  /** How many are at home. The default is 1. */
  readonly players?: number | undefined;
  /** The share of wildfires that they smother before they ignite. The default is 0. */
  readonly smother?: number | undefined;
  /** Years for each figure. By default, enough to know the mean loss to a tenth or to half a structure. */
  readonly trials?: number | undefined;
  /** The default is 1. */
  readonly seed?: number | undefined;
  /** False gives the verdict and the almanac alone. */
  readonly fixes?: boolean | undefined;
  /** The default plays the years on this thread. */
  readonly pool?: Pool | undefined;
  /** Stops early with what is known. If no year has finished, the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** `total` is an estimate. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
  /** Called with ever sharper answers on the way to the last. */
  readonly onUpdate?: ((check: Check) => void) | undefined;
}

export interface Check extends Living, Outlook {
  readonly version: 1;
  readonly name: string;
  readonly centre: Position;
  readonly seed: number;
  /** How many of the base's structures can burn. */
  readonly atStake: number;
  /** What was being worked out when this was told, or when it was stopped. */
  readonly stage: "verdict" | "fixes" | "done";
  readonly interrupted: boolean;
  /** Whether fixes were looked for. */
  readonly searched: boolean;
  /** The best first. Their figures come from the verdict's seeds, which the search for them does not use. */
  readonly fixes: readonly Fix[];
  /** The difference that smothering this share of the wildfires would make, where wildfires matter. */
  readonly ifSmothered?: Difference & { readonly share: number };
  readonly almanac: Almanac;
}

const MOST_YEARS = 1000;
/** What an attentive player catches. */
const USUAL_SMOTHER = 0.8;
/** For the estimate of progress. */
const YEARS_FOR_FIXES = 250;

/** Plays a base through the coming year many times, and says what it would lose and what to do about it. */
export async function checkBase(base: Base, options: CheckOptions = {}): Promise<Check> {
  const { seed = 1, trials, fixes: searched = true, pool = inlinePool(), signal, onProgress, onUpdate } = options;
  const living = livingOf(base, options);
  const firstSeed = mixNumber(0, whole("The seed", seed)) >>> 2;
  const seeds = seedsFrom(firstSeed, within("The number of trials", trials ?? MOST_YEARS, 2, CHECK_LIMITS.trials));
  const isEnough = (precision: number, years: readonly Year[]) =>
    years.length === seeds.length || (trials === undefined && isKnownTo(precision, years));
  const progress = { done: 0, total: (trials ?? 2 * FEWEST_YEARS) + FEWEST_YEARS + (searched ? YEARS_FOR_FIXES : 0) };
  const onYear = () => {
    progress.total = Math.max(progress.total, Math.ceil(++progress.done * 1.1));
    onProgress?.({ ...progress });
  };
  const means: Means = { living, pool, signal, onYear };

  const almanac = almanacOf(base, living.days);
  const { name, centre } = base;
  const told = (years: readonly Year[], stage: Check["stage"]): Check => ({
    ...{
      version: 1,
      name,
      centre,
      ...living,
      seed,
      atStake: atStake(base).length,
      stage,
      interrupted: false,
      searched,
    },
    ...{ ...outlookOf(base, years), fixes: [], almanac },
  });
  const years = await playYears(base, seeds, means, (soFar) => {
    if (onUpdate && isMilestone(soFar.length)) onUpdate(told(soFar, "verdict"));
    return isEnough(SHARP, soFar);
  });
  if (years.length === 0) signal?.throwIfAborted();
  if (signal?.aborted) return { ...told(years, "verdict"), interrupted: true };

  let check = told(years, "fixes");
  onUpdate?.(check);
  if (living.smother === 0 && check.lostTo.wildfire > 0) {
    const smothering = { ...means, living: { ...living, smother: USUAL_SMOTHER } };
    const smothered = await playYears(base, seeds.slice(0, Math.min(years.length, FEWEST_YEARS)), smothering);
    if (!signal?.aborted)
      check = { ...check, ifSmothered: { share: USUAL_SMOTHER, ...differenceOf(check, outlookOf(base, smothered)) } };
  }
  if (searched && check.structuresLost.mean > 0) {
    const search = new FixSearch(base, almanac.seasons, firstSeed + CHECK_LIMITS.trials, means);
    const measure: Measure = async (fixed, precision, known = []) => {
      const withKnown = (more: readonly Year[]) => [...known, ...more];
      const wanted = isEnough(precision, known) ? [] : seeds.slice(known.length);
      const more = await playYears(fixed, wanted, means, (soFar) => isEnough(precision, withKnown(soFar)));
      return signal?.aborted ? undefined : withKnown(more);
    };
    for await (const fixes of listFixes(base, check, search, measure)) {
      check = { ...check, fixes };
      onUpdate?.(check);
    }
  }
  return signal?.aborted ? { ...check, interrupted: true } : { ...check, stage: "done" };
}

function livingOf(
  base: Base,
  { days = Math.min(yearLength(base), CHECK_LIMITS.days), players = 1, smother = 0 }: CheckOptions,
): Living {
  return {
    days: within("The number of days", days, 1, CHECK_LIMITS.days),
    players: within("The number of players", players, 1, CHECK_LIMITS.players),
    smother: share("The share of wildfires smothered", smother),
  };
}

function within(what: string, value: number, least: number, most: number): number {
  if (whole(what, value, least) > most) throw new RangeError(`${what} must be at most ${most}, not ${value}.`);
  return value;
}

const isMilestone = (count: number) => count === 2 || count === 4 || count % 10 === 0;

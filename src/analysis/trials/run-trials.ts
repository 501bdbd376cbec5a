import { positive, whole } from "../../engine/checks.js";
import type { Definitions } from "../../engine/definitions.js";
import type { Scenario } from "../../scenario/scenario.js";
import { inOrder } from "../in-order.js";
import { inlinePool, type Pool } from "../pool.js";
import { estimateDifference, type MeanEstimate } from "../statistics/estimates.js";
import { asNumber, LOST, Tally, type TrialRow, type TrialsResult } from "./tally.js";
import type { Round } from "./trial.js";

export const DEFAULT_TRIALS = 1000;
export const MOST_TRIALS = 1_000_000;
/** With fewer, a rare outcome may not have come up yet, and the interval would look tighter than it is. */
const FIRST_ERROR_CHECK = 100;
const ERROR_CHECK_GROWTH = 1.1;

/** Your own definitions reach only trials that run on this thread, since code cannot be sent to a worker. */
export interface TrialsOptions extends Definitions {
  /** How many to run: 1,000 by default. With `untilError`, the most to run: 1,000,000 by default. */
  readonly trials?: number | undefined;
  /** Stops once every watched reading's 95% interval is within ± this. */
  readonly untilError?: number | undefined;
  /** The first seed. The default is the (first) scenario's own. */
  readonly seed?: number | undefined;
  /** The default runs them on this thread. The result is the same in any pool. */
  readonly pool?: Pool | undefined;
  /** Stops early with the trials that have finished. If none has, the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** With `untilError`, `total` is an estimate. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

export interface Comparison {
  results: TrialsResult[];
  /** For each scenario after the first: it less the first, by reading that both watch and for `lost`. */
  differences: Record<string, MeanEstimate>[];
}

export class TrialError extends Error {
  override readonly name = "TrialError";

  constructor(
    readonly seed: number,
    /** The index of the scenario that failed. */
    readonly scenario: number,
    cause: string,
    /** Whether it was stopped for going past a limit on scenarios. */
    readonly pastLimit = false,
  ) {
    super(`The trial with seed ${seed} failed: ${cause}`);
  }
}

/** Decides, at counts that do not depend on timing, whether the intervals are tight enough. */
class Goal {
  total: number;
  #nextCheck = FIRST_ERROR_CHECK;

  readonly #most: number;
  readonly #error: number | undefined;

  constructor(most: number, error: number | undefined) {
    this.#most = most;
    this.#error = error;
    this.total = error === undefined ? most : Math.min(most, FIRST_ERROR_CHECK);
  }

  reached(done: number, tallies: readonly Tally[]): boolean {
    if (this.#error === undefined || done < this.#nextCheck || done === this.#most) return done === this.#most;
    const ratio = Math.max(...tallies.map((tally) => tally.error())) / this.#error;
    this.#nextCheck = Math.ceil(done * ERROR_CHECK_GROWTH);
    this.total = ratio <= 1 ? done : Math.min(this.#most, Math.max(this.#nextCheck, Math.ceil(done * ratio * ratio)));
    return ratio <= 1;
  }
}

function differencesOf(base: TrialsResult, other: TrialsResult): Record<string, MeanEstimate> {
  const column = (result: TrialsResult, name: string) => {
    const index = Object.keys(result.final).indexOf(name);
    return result.rows.map((row: TrialRow) => (name === LOST ? row.lost : asNumber(row.values[index])));
  };
  const entries = [...Object.keys(base.final), LOST].flatMap((name) => {
    const after = column(other, name);
    const pairs = column(base, name)
      .map((before, i) => [before, after[i]])
      .filter((pair): pair is [number, number] => !pair.includes(undefined));
    const [befores, afters] = [pairs.map(([before]) => before), pairs.map(([, value]) => value)];
    return pairs.length > 0 ? [[name, estimateDifference(befores, afters)]] : [];
  });
  return Object.fromEntries(entries);
}

/** Runs several scenarios on the same seeds, so that their differences show with few trials. */
export async function compareTrials(scenarios: readonly Scenario[], options: TrialsOptions = {}): Promise<Comparison> {
  const { untilError, pool = inlinePool(options), signal, onProgress } = options;
  if (!scenarios[0]) throw new RangeError("There is no scenario to try.");
  const most = whole(
    "The number of trials",
    options.trials ?? (untilError === undefined ? DEFAULT_TRIALS : MOST_TRIALS),
    1,
  );
  if (most > MOST_TRIALS) throw new RangeError(`The number of trials must be at most ${MOST_TRIALS}, not ${most}.`);
  const firstSeed = whole("The seed", options.seed ?? scenarios[0].seed);
  const goal = new Goal(most, untilError === undefined ? undefined : positive("The error to stop at", untilError));

  let tallies: Tally[] = [];
  let done = 0;
  let reached = false;
  await inOrder<Round>({
    count: most,
    workers: pool.size,
    signal,
    run: (first, count) =>
      pool.run("trials", { scenarios, firstSeed: firstSeed + first, count, withStakes: first === 0 }),
    take(round) {
      if ("failure" in round) {
        const { seed, scenario, cause, pastLimit } = round.failure;
        throw new TrialError(seed, scenario, cause, pastLimit);
      }
      if (done++ === 0) tallies = scenarios.map((scenario, i) => new Tally(scenario, round.stakes?.[i] ?? []));
      for (const [i, trial] of round.trials.entries()) tallies[i]?.add(trial);
      reached = goal.reached(done, tallies);
      onProgress?.({ done, total: Math.max(done, goal.total) });
      return !reached;
    },
  });
  if (done === 0) signal?.throwIfAborted();

  const results = tallies.map((tally) => tally.result(!reached));
  return { results, differences: results.slice(1).map((result) => differencesOf(results[0] as TrialsResult, result)) };
}

/** Runs a scenario on many seeds, and says how likely each outcome is. */
export async function runTrials(scenario: Scenario, options: TrialsOptions = {}): Promise<TrialsResult> {
  return (await compareTrials([scenario], options)).results[0] as TrialsResult;
}

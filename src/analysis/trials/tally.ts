import { parseReading } from "../../scenario/reading-names.js";
import type { ReadingValue } from "../../scenario/readings.js";
import type { Scenario } from "../../scenario/scenario.js";
import { type ChanceEstimate, chanceEstimator, estimateChance, type Interval } from "../statistics/estimates.js";
import { type Summary, summarize } from "../statistics/summary.js";
import type { Stake, Trial } from "./trial.js";

/** How a reading came out. One that was never a number has no summary; true counts as 1 and false as 0. */
export interface ReadingOdds extends Partial<Summary> {
  /** The trials in which it was null. */
  missing: number;
  /** For a reading that is a word or a flag: how likely each value is. */
  outcomes?: Record<string, ChanceEstimate>;
}

/** One seed's outcome. */
export interface TrialRow {
  seed: number;
  /** How many things burnt down. */
  lost: number;
  /** The watched readings on the last tick. */
  values: ReadingValue[];
}

export interface TrialsResult {
  name?: string;
  /** How many were run. They have consecutive seeds. */
  trials: number;
  firstSeed: number;
  /** Whether the run was stopped before its goal. */
  interrupted: boolean;
  /** By watched reading. */
  final: Record<string, ReadingOdds>;
  /** Of how many things burnt down. */
  lost: Summary;
  /** Every burnable thing that the scenario places, with its chance of burning down. */
  things: (Stake & ChanceEstimate)[];
  /** Runs worth replaying, ranked by things lost, or else by the first reading that varies. */
  seeds: { best: number; median: number; worst: number; rankedBy: string };
  rows: TrialRow[];
}

export const LOST = "lost";

/** Readings of which more is better; of all others, less is. */
const GOOD = new Set([
  "exists",
  "fuel",
  "section",
  "storedFuel",
  "protected",
  "health",
  "hunger",
  "hangriness",
  "timeRemaining",
]);

export const asNumber = (value: ReadingValue | undefined) =>
  typeof value === "number" || typeof value === "boolean" ? Number(value) : undefined;

function oddsOf(values: readonly ReadingValue[]): ReadingOdds {
  const present = values.filter((value) => value !== null);
  const numbers = present.map(asNumber).filter((value) => value !== undefined);
  const odds: ReadingOdds = { ...(numbers.length > 0 && summarize(numbers)), missing: values.length - present.length };
  if (present.every((value) => typeof value === "number")) return odds;
  const hits = (outcome: ReadingValue) => present.filter((value) => value === outcome).length;
  const outcomes = [...new Set(present)]
    .sort()
    .map((outcome) => [outcome, estimateChance(hits(outcome), values.length)]);
  odds.outcomes = Object.fromEntries(outcomes);
  if (typeof present[0] === "boolean") odds.interval = estimateChance(hits(true), present.length).interval;
  return odds;
}

const halfWidth = (interval: Interval | null | undefined) => (interval ? (interval[1] - interval[0]) / 2 : 0);

/** One scenario's trials as they come in. */
export class Tally {
  readonly rows: TrialRow[] = [];
  readonly #losses: number[];

  readonly #scenario: Scenario;
  readonly #stakes: readonly Stake[];

  constructor(scenario: Scenario, stakes: readonly Stake[]) {
    this.#scenario = scenario;
    this.#stakes = stakes;
    this.#losses = stakes.map(() => 0);
  }

  add({ seed, values, lost }: Trial): void {
    this.rows.push({ seed, lost: lost.length, values });
    for (const index of lost) this.#losses[index] = (this.#losses[index] ?? 0) + 1;
  }

  /** The widest half-interval among the watched readings; with none watched, that of the things lost. */
  error(): number {
    const columns = this.#scenario.watch.map((_, index) => this.#column(index));
    const errors = (columns.length > 0 ? columns : [this.rows.map(({ lost }) => lost)]).map(oddsOf).flatMap((odds) => {
      return [odds.interval, ...Object.values(odds.outcomes ?? {}).map(({ interval }) => interval)].map(halfWidth);
    });
    return Math.max(...errors);
  }

  result(interrupted: boolean): TrialsResult {
    const { rows } = this;
    const scenario = this.#scenario;
    const estimate = chanceEstimator(rows.length);
    return {
      ...(scenario.name !== undefined && { name: scenario.name }),
      trials: rows.length,
      firstSeed: (rows[0] as TrialRow).seed,
      interrupted,
      final: Object.fromEntries(scenario.watch.map((reading, index) => [reading, oddsOf(this.#column(index))])),
      lost: summarize(rows.map(({ lost }) => lost)),
      things: this.#stakes.map((stake, index) => ({ ...stake, ...estimate(this.#losses[index] ?? 0) })),
      seeds: this.#notableSeeds(),
      rows,
    };
  }

  #column(index: number): ReadingValue[] {
    return this.rows.map(({ values }) => values[index] ?? null);
  }

  #notableSeeds(): TrialsResult["seeds"] {
    const byLoss = { name: LOST, harm: (row: TrialRow) => row.lost };
    const byReading = this.#scenario.watch.map((name, index) => {
      const sign = GOOD.has(parseReading(name).reading) ? -1 : 1;
      return { name, harm: (row: TrialRow) => sign * (asNumber(row.values[index]) ?? 0) };
    });
    const first = this.rows[0] as TrialRow;
    const { name, harm } =
      [byLoss, ...byReading].find((by) => this.rows.some((row) => by.harm(row) !== by.harm(first))) ?? byLoss;
    const ranked = [...this.rows].sort((a, b) => harm(a) - harm(b));
    const seedAt = (index: number) => (ranked.at(index) as TrialRow).seed;
    return { best: seedAt(0), median: seedAt(Math.ceil(ranked.length / 2) - 1), worst: seedAt(-1), rankedBy: name };
  }
}

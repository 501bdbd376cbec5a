import type { Base } from "../../base/base.js";
import { effortOf } from "../../base/costs.js";
import { edited } from "../../base/edits.js";
import { sum } from "../risk/losses.js";
import { buildsFlingomatic, type Evidence, harmOfYear, type Remedy } from "./evidence.js";
import type { Year } from "./play-year.js";
import { proposeFirebreak } from "./remedies/firebreak.js";
import { proposeFlingomatics } from "./remedies/flingomatics.js";
import { proposeRods } from "./remedies/rods.js";
import { proposeFlooring, proposeScaledChest } from "./remedies/scales.js";
import { proposeUpkeep } from "./remedies/upkeep.js";
import { type Means, playYears, seedsFrom } from "./year-runner.js";

const PROPOSERS = [
  proposeUpkeep,
  proposeRods,
  proposeFlingomatics,
  proposeFirebreak,
  proposeFlooring,
  proposeScaledChest,
];

/** The search plays years until it has this many that lost a structure, or this many in all. */
const COSTLY_YEARS = 10;
const MOST_YEARS = 60;
/** Of the proposals for each fix. */
const MOST_TRIED = 4;
/** Two effects are alike if the lesser is this share of the greater. */
const ALIKE = 0.8;
/** As shares of the other's effort, and of its effect. */
const CLEARLY_CHEAPER = 0.9;
const AS_MUCH = 0.95;
/** A fix must spare a structure a year for this much effort, and this share of the harm that is left. */
const EFFORT_TO_A_STRUCTURE = 150;
const LEAST_SHARE = 0.08;

/** A remedy that has met the search's years. */
export interface Found {
  readonly remedy: Remedy;
  /** With it applied. */
  readonly base: Base;
  readonly effort: number;
  /** The harm that it spared in all of `years`. */
  readonly gain: number;
  readonly years: readonly Year[];
}

const isCostly = ({ structures }: Year) => structures.length > 0;
const harmOf = (years: readonly Year[]) => sum(years.map(harmOfYear));
const kindOf = (remedy: Remedy) => `${remedy.do} ${remedy.do === "build" ? remedy.prefab : ""}`;

/** Finds one fix after another, each for the base with those that were taken before it. */
export class FixSearch {
  readonly #seasons: Evidence["seasons"];
  readonly #firstSeed: number;
  readonly #means: Means;
  readonly #refused = new Set<string>();
  #base: Base;
  #years: readonly Year[] = [];
  #taken = 0;

  constructor(base: Base, seasons: Evidence["seasons"], firstSeed: number, means: Means) {
    this.#base = base;
    this.#seasons = seasons;
    this.#firstSeed = firstSeed;
    this.#means = means;
  }

  /** The cheapest of the remedies that spare about the most, if any is worth its effort. */
  async next(): Promise<Found | undefined> {
    await this.#gather();
    const base = this.#base;
    const evidence = { base, fires: this.#years.flatMap(({ fires }) => fires), seasons: this.#seasons };
    const proposals = PROPOSERS.flatMap((propose) => propose(evidence))
      .filter(({ remedy }) => remedy.edits.length > 0 && !this.#refused.has(kindOf(remedy)))
      .map((proposal) => ({ ...proposal, effort: effortOf(base, proposal.remedy.edits) }))
      .filter(({ hope, effort }) => this.#isWorthIt(hope, effort))
      .sort((a, b) => Number(b.remedy.do === "upkeep") - Number(a.remedy.do === "upkeep") || b.hope - a.hope);

    const found: Found[] = [];
    let tried = 0;
    for (const { remedy, hope, effort } of proposals) {
      const leader = choose(found);
      const couldWin = !leader || hope >= leader.gain * (effort <= leader.effort ? ALIKE : 1 / ALIKE);
      // Nobody should build a flingomatic while theirs stand idle, unless it is clearly cheaper and spares as much.
      const rival = buildsFlingomatic(remedy) && leader?.remedy.do === "upkeep" ? leader : undefined;
      if (!couldWin || (rival && effort > CLEARLY_CHEAPER * rival.effort) || tried++ >= MOST_TRIED) continue;
      const result = await this.#try(remedy, effort);
      if (this.#isWorthIt(result.gain, effort) && result.gain >= AS_MUCH * (rival?.gain ?? 0)) found.push(result);
    }
    return this.#means.signal?.aborted ? undefined : choose(found);
  }

  take({ base, years }: Found): void {
    [this.#base, this.#years] = [base, years];
    this.#taken++;
  }

  /** No more of its kind is proposed. */
  refuse({ remedy }: Found): void {
    this.#refused.add(kindOf(remedy));
  }

  async #gather(): Promise<void> {
    const known = this.#years;
    const isEnough = (more: readonly Year[]) => [...known, ...more].filter(isCostly).length >= COSTLY_YEARS;
    if (isEnough([])) return;
    const seeds = seedsFrom(this.#firstSeed + known.length, MOST_YEARS - known.length);
    this.#years = [...known, ...(await playYears(this.#base, seeds, this.#means, isEnough))];
  }

  /** Only the years that cost something are played again: the rest leave nothing to spare. */
  async #try(remedy: Remedy, effort: number): Promise<Found> {
    const base = edited(this.#base, remedy.edits);
    const costly = this.#years.filter(isCostly);
    const again = await playYears(
      base,
      costly.map(({ seed }) => seed),
      this.#means,
    );
    const years = [...this.#years.filter((year) => !isCostly(year)), ...again];
    return { remedy, base, effort, gain: harmOf(costly) - harmOf(again), years };
  }

  /** A first fix that halves the harm is told whatever it costs, as the answer to "what would it take?". */
  #isWorthIt(gain: number, effort: number): boolean {
    const harm = harmOf(this.#years.filter(isCostly));
    const paysItsWay = gain >= (this.#years.length * effort) / EFFORT_TO_A_STRUCTURE && gain >= LEAST_SHARE * harm;
    return gain > 0 && (paysItsWay || (this.#taken === 0 && gain >= harm / 2));
  }
}

function choose(found: readonly Found[]): Found | undefined {
  const most = Math.max(...found.map(({ gain }) => gain));
  return found.filter(({ gain }) => gain >= ALIKE * most).sort((a, b) => a.effort - b.effort || b.gain - a.gain)[0];
}

import type { Base } from "../../base/base.js";
import { totalOf } from "../../base/counts.js";
import { type FlingomaticReport, reportFlingomatics } from "../../base/coverage.js";
import { type Loss, lossTeller, meanLoss } from "../../base/loss.js";
import type { Position } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import { onWildfireDay } from "../../base/site.js";
import type { ChanceEstimate, MeanEstimate } from "../statistics/estimates.js";
import { assumptionsOf } from "./assumptions.js";
import type { Fire } from "./burn.js";
import { type Circumstances, circumstancesOf } from "./circumstances.js";
import { compareSettings } from "./compare-settings.js";
import type { Setting } from "./defences.js";
import type { FireOptions } from "./fire-runner.js";
import type { WorstRun } from "./fire-scenario.js";
import { findHotSpots, type HotSpot } from "./hot-spots.js";
import { estimateItemLoss, estimateLoss, estimateLossChance, lossCounter } from "./losses.js";
import { drawTrials, type Trial, wildfireStarts } from "./starts.js";
import { type ThingRisks, thingRisks } from "./thing-risks.js";

export const RISK_TRIALS = 300;

/** What one wildfire takes, on average. */
export interface Outcome {
  /** How many wildfires it rests on. Only `allOff` can have fewer than the report. */
  readonly trials: number;
  /** In structures. */
  readonly loss: MeanEstimate;
  readonly chanceOfAnyLoss: ChanceEstimate;
  readonly wallsLost: MeanEstimate;
  /** Plants, trees, loose items and whatever else is not the base's. */
  readonly othersLost: MeanEstimate;
  /** Each stack at its count, of those in the base's structures and on the ground within two tiles of one. */
  readonly itemsLost: MeanEstimate;
}

/** Every interval is a 95% one. All but `settings` is for the flingomatics as saved. */
export interface RiskReport extends ThingRisks, Circumstances {
  readonly version: 1;
  readonly name: string;
  readonly centre: Position;
  /** 0 when no wildfire can start. */
  readonly trials: number;
  readonly seed: number;
  /** In structures. */
  readonly expectedLoss: MeanEstimate;
  readonly itemsLost: MeanEstimate;
  /** By prefab, in fractions of things. */
  readonly meanLoss: Loss;
  /** The middle one of the fires that took a structure or an item. Absent when none did. */
  readonly typicalLoss?: Loss;
  readonly settings: Readonly<Record<Setting, Outcome>>;
  readonly hotSpots: readonly HotSpot[];
  readonly flingomatics: readonly FlingomaticReport[];
  /** Absent when no run lost a structure. */
  readonly worst?: WorstRun;
  readonly assumptions: readonly string[];
}

/** What one summer wildfire that nobody fights would take from a base. */
export async function assessRisk(base: Base, options: FireOptions = {}): Promise<RiskReport> {
  const site = onWildfireDay(base);
  const { seed = 1 } = options;
  const starts = wildfireStarts(site);
  const circumstances = circumstancesOf(site, starts);
  const trials = drawTrials(starts, options.trials ?? RISK_TRIALS, seed);
  const { asSaved, allOn, allArmed, allOff } = await compareSettings(site, trials, options);

  const losses = asSaved.map(lossCounter(site.structures));
  const flingomatics = reportFlingomatics(site);
  const tell = lossTeller(site);
  const told = asSaved.map(({ burnt, items }) => tell(burnt, items));
  const typicalLoss = middleOf(told);
  const worst = worstRun(site, trials, asSaved, told);
  const outcome = outcomeOf(site, asSaved);
  return {
    version: 1,
    name: site.name,
    centre: site.centre,
    trials: trials.length,
    seed,
    expectedLoss: outcome.loss,
    itemsLost: outcome.itemsLost,
    meanLoss: meanLoss(site, told),
    ...(typicalLoss && { typicalLoss }),
    settings: {
      asSaved: outcome,
      allOn: outcomeOf(site, allOn),
      allArmed: outcomeOf(site, allArmed),
      allOff: outcomeOf(site, allOff),
    },
    ...thingRisks(site, asSaved, flingomatics),
    hotSpots: findHotSpots(site, starts, trials, losses),
    flingomatics,
    ...(worst && { worst }),
    ...circumstances,
    assumptions: assumptionsOf(site, circumstances),
  };
}

function outcomeOf(site: Site, fires: readonly Fire[]): Outcome {
  const losses = fires.map(lossCounter(site.structures));
  const builtLost = lossCounter([...site.structures, ...site.walls]);
  return {
    trials: fires.length,
    loss: estimateLoss(losses),
    chanceOfAnyLoss: estimateLossChance(losses.filter((loss) => loss > 0).length, fires.length),
    wallsLost: estimateLoss(fires.map(lossCounter(site.walls))),
    othersLost: estimateLoss(fires.map((fire) => fire.burnt.length - builtLost(fire))),
    itemsLost: estimateItemLoss(fires),
  };
}

/** By structures, and then by items. */
const compareLosses = (a: Loss, b: Loss): number =>
  totalOf(a.structures) - totalOf(b.structures) || totalOf(a.items) - totalOf(b.items);

function middleOf(losses: readonly Loss[]): Loss | undefined {
  const costly = losses.filter(({ structures, items }) => totalOf(structures) + totalOf(items) > 0);
  return costly.sort(compareLosses)[costly.length >> 1];
}

function worstRun(site: Site, trials: readonly Trial[], fires: readonly Fire[], losses: readonly Loss[]) {
  const [lost] = losses.toSorted((a, b) => compareLosses(b, a));
  const number = lost ? losses.indexOf(lost) : -1;
  const [trial, fire] = [trials[number], fires[number]];
  const thing = trial && site.things[trial.start];
  const loss = totalOf(lost?.structures ?? {});
  if (loss === 0 || !thing || !fire) return undefined;
  return { ...trial, prefab: thing.prefab, at: thing.at, loss, lost, burnt: fire.burntInAll, seconds: fire.seconds };
}

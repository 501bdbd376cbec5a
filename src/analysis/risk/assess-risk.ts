import type { Base } from "../../base/base.js";
import { type FlingomaticReport, reportFlingomatics } from "../../base/coverage.js";
import type { Position } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import { onWildfireDay } from "../../base/site.js";
import type { ChanceEstimate, MeanEstimate } from "../statistics/estimates.js";
import { assumptionsOf } from "./assumptions.js";
import type { Fire } from "./burn.js";
import { type Circumstances, circumstancesOf } from "./circumstances.js";
import { SETTINGS, type Setting } from "./defences.js";
import { type FireOptions, runFires } from "./fire-runner.js";
import type { WorstRun } from "./fire-scenario.js";
import { findHotSpots, type HotSpot } from "./hot-spots.js";
import { estimateLoss, estimateLossChance, lossCounter } from "./losses.js";
import { drawTrials, type Trial, wildfireStarts } from "./starts.js";
import { type ThingRisks, thingRisks } from "./thing-risks.js";

export const RISK_TRIALS = 300;

/** What one wildfire takes, on average. */
export interface Outcome {
  /** In structures. */
  readonly loss: MeanEstimate;
  readonly chanceOfAnyLoss: ChanceEstimate;
  readonly wallsLost: MeanEstimate;
  /** Plants, trees, loose items and whatever else is not the base's. */
  readonly othersLost: MeanEstimate;
}

/** Every interval is a 95% one. All but `settings` is for the flingomatics as saved. */
export interface RiskReport extends ThingRisks, Circumstances {
  readonly version: 1;
  readonly name: string;
  readonly centre: Position;
  /** 0 when no wildfire can start. */
  readonly trials: number;
  readonly seed: number;
  readonly expectedLoss: MeanEstimate;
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
  const defences = SETTINGS.map((setting) => ({ setting }));
  const [asSaved = [], allOn = [], allArmed = [], allOff = []] = await runFires(site, trials, defences, options);

  const losses = asSaved.map(lossCounter(site.structures));
  const flingomatics = reportFlingomatics(site);
  const worst = worstRun(site, trials, asSaved, losses);
  return {
    version: 1,
    name: site.name,
    centre: site.centre,
    trials: trials.length,
    seed,
    expectedLoss: estimateLoss(losses),
    settings: {
      asSaved: outcomeOf(site, asSaved),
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
    loss: estimateLoss(losses),
    chanceOfAnyLoss: estimateLossChance(losses.filter((loss) => loss > 0).length, fires.length),
    wallsLost: estimateLoss(fires.map(lossCounter(site.walls))),
    othersLost: estimateLoss(fires.map((fire) => fire.burnt.length - builtLost(fire))),
  };
}

function worstRun(site: Site, trials: readonly Trial[], fires: readonly Fire[], losses: readonly number[]) {
  const loss = losses.reduce((most, next) => Math.max(most, next), 0);
  const trial = trials[losses.indexOf(loss)];
  const fire = fires[losses.indexOf(loss)];
  const thing = trial && site.things[trial.start];
  if (loss === 0 || !thing || !fire) return undefined;
  return { ...trial, prefab: thing.prefab, at: thing.at, loss, burnt: fire.burnt.length, seconds: fire.seconds };
}

import type { Base } from "../../base/base.js";
import { type FlingomaticReport, reportFlingomatics } from "../../base/coverage.js";
import { type Landmark, landmarkFinder } from "../../base/landmarks.js";
import type { Position } from "../../base/points.js";
import { onWildfireDay } from "../../base/site.js";
import type { Spot } from "../../base/spots.js";
import { assumptionsOf } from "../risk/assumptions.js";
import { type Circumstances, circumstancesOf } from "../risk/circumstances.js";
import { type FireOptions, runFires, stage } from "../risk/fire-runner.js";
import { estimateItemLoss, estimateLoss, lossCounter } from "../risk/losses.js";
import { drawTrials, wildfireStarts } from "../risk/starts.js";
import { type ThingRisks, thingRisks } from "../risk/thing-risks.js";
import { estimateDifference, type MeanEstimate } from "../statistics/estimates.js";
import { defenceWith, searchLayouts } from "./search.js";

export const PLAN_TRIALS = 600;
export const MOST_ADDED = 20;

export interface Place {
  readonly at: Position;
  readonly landmarks: readonly Landmark[];
  /** The hearths that it would put out whenever they are lit. */
  readonly douses: readonly { readonly prefab: string; readonly at: Position }[];
}

/**
 * Losses are in structures to one wildfire, with 95% intervals, and come from seeds that the search did not use.
 * Each thing's risk is with the places built.
 */
export interface Plan extends ThingRisks, Circumstances {
  readonly version: 1;
  readonly name: string;
  readonly asked: number;
  /** Empty when nothing helps, and fewer than `asked` when more would save nothing. */
  readonly places: readonly Place[];
  readonly before: MeanEstimate;
  readonly after: MeanEstimate;
  /** Fire by fire, so its interval is narrower than those two suggest. */
  readonly saved: MeanEstimate;
  /** As `before` and `after`, in items. */
  readonly itemsLost: { readonly before: MeanEstimate; readonly after: MeanEstimate };
  /** If a place puts out a hearth: the best places that do not, which save less. */
  readonly sparingHearths?: { readonly places: readonly Place[]; readonly after: MeanEstimate };
  /** Those already there. */
  readonly flingomatics: readonly FlingomaticReport[];
  readonly trials: number;
  readonly seed: number;
  readonly assumptions: readonly string[];
}

const SEARCH_PERCENT = 75;

/** Where `count` more flingomatics cut a base's expected loss to a wildfire most. */
export async function planFlingomatics(base: Base, count: number, options: FireOptions = {}): Promise<Plan> {
  if (!Number.isInteger(count) || count < 1 || count > MOST_ADDED) {
    throw new RangeError(`The flingomatics to add must be a whole number from 1 to ${MOST_ADDED}, not ${count}.`);
  }
  const { seed = 1, trials = PLAN_TRIALS } = options;
  const site = onWildfireDay(base);
  const starts = wildfireStarts(site);
  const circumstances = circumstancesOf(site, starts);
  const { chosen, sparing } = await searchLayouts(
    site,
    count,
    drawTrials(starts, trials, seed),
    stage(options, 0, SEARCH_PERCENT),
  );

  const fresh = drawTrials(starts, trials, seed, trials);
  const defences = [[], ...[chosen, sparing ?? []].filter(({ length }) => length > 0)].map(defenceWith);
  const [bare = [], guarded = bare, spared] = await runFires(
    site,
    fresh,
    defences,
    stage(options, SEARCH_PERCENT, 100),
  );
  const lossOf = lossCounter(site.structures);
  const saved = fresh.length > 0 ? estimateDifference(guarded.map(lossOf), bare.map(lossOf)) : undefined;
  const helps = saved !== undefined && saved.mean > 0;
  const after = helps ? guarded : bare;

  const landmarks = landmarkFinder(site);
  const placeAt = ({ at, douses }: Spot): Place => ({
    at,
    landmarks: landmarks(at),
    douses: douses.map((hearth) => ({ prefab: hearth.prefab, at: hearth.at })),
  });
  const places = helps ? chosen.map(placeAt) : [];
  const flingomatics = reportFlingomatics(site);
  return {
    version: 1,
    name: site.name,
    asked: count,
    places,
    before: estimateLoss(bare.map(lossOf)),
    after: estimateLoss(after.map(lossOf)),
    itemsLost: { before: estimateItemLoss(bare), after: estimateItemLoss(after) },
    saved: helps ? saved : estimateLoss([]),
    ...(helps &&
      sparing &&
      spared && { sparingHearths: { places: sparing.map(placeAt), after: estimateLoss(spared.map(lossOf)) } }),
    ...thingRisks(site, after, [...flingomatics, ...places.map(({ at }) => ({ at, state: "on" as const }))]),
    flingomatics,
    trials: fresh.length,
    seed,
    ...circumstances,
    assumptions: [
      ...assumptionsOf(site, circumstances),
      ...(starts.length > 0 ? ["New flingomatics are full and switched on; the others stay as they are."] : []),
    ],
  };
}

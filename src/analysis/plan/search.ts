import { distance } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import { findSpots, type Spot } from "../../base/spots.js";
import type { Defence } from "../risk/defences.js";
import { type FireOptions, runFires, stage } from "../risk/fire-runner.js";
import { lossCounter, sum } from "../risk/losses.js";
import type { Trial } from "../risk/starts.js";
import { coverMostStructures, LayoutGuesser } from "./layouts.js";

type Layout = readonly Spot[];

interface Entrant {
  readonly layout: Layout;
  /** In each trial so far. */
  readonly losses: readonly number[];
}

/** Guesses differ in how well they think a flingomatic holds off a fire that comes from outside its range. */
const SAVED_SHARES = [0.25, 0.625, 1];
/** A second guess keeps at least this far from the first one's best spot. */
const ELSEWHERE = 6;
/** Every layout meets one in this many of the fires; the best few meet the rest. */
const HEAT_EVERY = 3;
const FINALISTS = 3;
/**
 * What sparing the hearths is worth, as a share of the loss that the base starts with: against the best layout,
 * and against plain covering, which a plan must not fall clearly behind.
 */
const HEARTH_ALLOWANCE = { best: 0.1, covering: 0.005 };

export interface Found {
  /** Empty when no place could save anything. */
  readonly chosen: Layout;
  /** The best that puts out no hearth, if the chosen one does. */
  readonly sparing?: Layout;
}

export const defenceWith = (layout: Layout): Defence => ({ setting: "asSaved", added: layout.map(({ at }) => at) });

const sparesHearths = (layout: Layout) => layout.every(({ douses }) => douses.length === 0);
const meanLoss = ({ losses }: Entrant) => sum(losses) / losses.length;

/** The best layout of up to `count` new flingomatics against `trials`. */
export async function searchLayouts(
  site: Site,
  count: number,
  trials: readonly Trial[],
  options: FireOptions,
): Promise<Found> {
  const [fires = []] = await runFires(site, trials, [defenceWith([])], stage(options, 0, 20));
  const structures = new Set(site.structures);
  const losses = fires.map(({ burnt }, number) => ({
    start: site.things[trials[number]?.start ?? -1]?.at,
    lost: burnt.filter((index) => structures.has(index)),
  }));
  const costly = trials.filter((_, number) => losses[number]?.lost.length);
  if (costly.length === 0) return { chosen: [] };

  const spots = findSpots(site);
  const covering = coverMostStructures(site, spots, count);
  const layouts = distinct([...guesses(new LayoutGuesser(site, spots, losses), count), covering]);

  // Only fires that cost something are run again: the rest leave nothing to save.
  const race = async (entrants: readonly Entrant[], heat: readonly Trial[], from: number, to: number) => {
    const defences = entrants.map(({ layout }) => defenceWith(layout));
    const results = await runFires(site, heat, defences, stage(options, from, to));
    const lossOf = lossCounter(site.structures);
    return entrants
      .map(({ layout, losses }, index) => ({ layout, losses: [...losses, ...(results[index] ?? []).map(lossOf)] }))
      .sort((a, b) => meanLoss(a) - meanLoss(b));
  };
  const firstHeat = costly.filter((_, number) => number % HEAT_EVERY === 0);
  const secondHeat = costly.filter((_, number) => number % HEAT_EVERY !== 0);
  const entrants = layouts.map((layout) => ({ layout, losses: [] }));
  const ranked = await race(entrants, firstHeat, 20, 60);
  const bestSparing = ranked.find(({ layout }) => sparesHearths(layout));
  const isCovering = ({ layout }: Entrant) => keyOf(layout) === keyOf(covering);
  const finalists = ranked.filter(
    (entrant, rank) => rank < FINALISTS || entrant === bestSparing || isCovering(entrant),
  );
  const final = await race(finalists, secondHeat, 60, 100);

  const [best] = final;
  const sparing = final.find(({ layout }) => sparesHearths(layout));
  if (!best || !sparing) return { chosen: best?.layout ?? [] };
  const lossBefore = sum(losses.map(({ lost }) => lost.length)) / costly.length;
  const isNear = (rival: Entrant | undefined, allowance: number) =>
    !rival || meanLoss(sparing) <= meanLoss(rival) + allowance * lossBefore;
  const isWorthIt = isNear(best, HEARTH_ALLOWANCE.best) && isNear(final.find(isCovering), HEARTH_ALLOWANCE.covering);
  return isWorthIt ? { chosen: sparing.layout } : { chosen: best.layout, sparing: sparing.layout };
}

function guesses(guesser: LayoutGuesser, count: number): Layout[] {
  const rules = [(spot: Spot) => sparesHearths([spot]), () => true];
  return rules.flatMap((allowed) =>
    SAVED_SHARES.flatMap((share) => {
      const first = guesser.guess(count, share, allowed);
      const isElsewhere = (spot: Spot) => first.slice(0, 1).every(({ at }) => distance(at, spot.at) >= ELSEWHERE);
      return [first, guesser.guess(count, share, (spot) => allowed(spot) && isElsewhere(spot))];
    }),
  );
}

const keyOf = (layout: Layout) =>
  layout
    .map(({ at }) => at.join())
    .sort()
    .join(" ");

function distinct(layouts: readonly Layout[]): Layout[] {
  return [...new Map(layouts.filter(({ length }) => length > 0).map((layout) => [keyOf(layout), layout])).values()];
}

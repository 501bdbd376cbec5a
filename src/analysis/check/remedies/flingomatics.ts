import { tuningOf } from "../../../base/base.js";
import { FLINGOMATIC } from "../../../base/clusters.js";
import type { Edit } from "../../../base/edits.js";
import type { Position } from "../../../base/points.js";
import { findSpots, type Spot } from "../../../base/spots.js";
import type { Span } from "../../../base/upkeep.js";
import { LayoutGuesser } from "../../plan/layouts.js";
import { sum } from "../../risk/losses.js";
import { type Evidence, harmOfFire, harmWithin, isDuring, type Proposal } from "../evidence.js";

const MOST_AT_ONCE = 3;
/** A further one joins the same fix if it adds this share of what the others spare on average. */
const WORTH_JOINING = 0.4;
/** A place that spares the fire pits is taken if it does this well against the best. */
const WORTH_SPARING = 0.85;
/** It runs through the hounds' seasons if they bring this many times the harm of the wildfire days alone. */
const WORTH_LONGER = 1.25;
/** Of a fire that comes from outside its range. */
const HELD_OFF = 0.625;

/** Build flingomatics, and run them in the seasons that bring harm. */
export function proposeFlingomatics({ base, fires: all, seasons }: Evidence): Proposal[] {
  const harmDuring = (spans: readonly Span[]) =>
    sum(all.map((fire) => (isDuring(fire, spans) ? harmOfFire(base, fire) : 0)));
  // One timetable for all of a base's flingomatics is easier to keep than two.
  const ends = (spans: readonly Span[]) => spans.map(([, to]) => to);
  const laterEnds = ends(seasons.hounds).filter((end) => !ends(seasons.wildfire).includes(end));
  const othersRunLonger = base.chores?.some(({ do: verb, time }) => verb === "turnOff" && laterEnds.includes(time));
  const runsLonger = othersRunLonger || harmDuring(seasons.hounds) > WORTH_LONGER * harmDuring(seasons.wildfire);
  const spans = runsLonger ? seasons.hounds : seasons.wildfire;
  const fires = all.filter((fire) => isDuring(fire, spans));
  if (fires.length === 0) return [];

  const spots = findSpots(base);
  const hopeOf = (places: readonly Position[]) => harmWithin(base, fires, places, tuningOf(base).detector.range);
  const losses = fires.map(({ at, lost }) => ({ start: at, lost: lost.map(({ index }) => index) }));
  const atTheStarts = bestLayout(new LayoutGuesser(base, spots, losses), hopeOf);
  // A few years show where fires start only roughly, so standing over what they took may do better.
  const taken = losses.map(({ lost }) => ({ start: undefined, lost }));
  const overTheLosses = new LayoutGuesser(base, spots, taken)
    .guess(atTheStarts.length, 1, () => true)
    .map(({ at }) => at);
  const layouts = `${atTheStarts}` === `${overTheLosses}` ? [atTheStarts] : [atTheStarts, overTheLosses];
  return layouts.map((places) => {
    const edits = places.flatMap((at): Edit[] => [
      { do: "build", prefab: FLINGOMATIC, at },
      { do: "keepRunning", thing: { prefab: FLINGOMATIC, at }, spans },
    ]);
    return { remedy: { do: "build", prefab: FLINGOMATIC, places, spans, edits }, hope: hopeOf(places) };
  });
}

function bestLayout(guesser: LayoutGuesser, hopeOf: (places: readonly Position[]) => number): Position[] {
  const layout = (allowed: (spot: Spot) => boolean) => {
    let best: Position[] = [];
    for (let count = 1; count <= MOST_AT_ONCE; count++) {
      const next = guesser.guess(count, HELD_OFF, allowed).map(({ at }) => at);
      if (next.length < count || (count > 1 && hopeOf(next) < hopeOf(best) * (1 + WORTH_JOINING / best.length))) break;
      best = next;
    }
    return best;
  };
  const [sparing, any] = [layout(({ douses }) => douses.length === 0), layout(() => true)];
  return sparing.length <= any.length && hopeOf(sparing) >= WORTH_SPARING * hopeOf(any) ? sparing : any;
}

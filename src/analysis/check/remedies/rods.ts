import { tuningOf } from "../../../base/base.js";
import type { Edit } from "../../../base/edits.js";
import { distance, type Located, type Position } from "../../../base/points.js";
import { isRod, ROD } from "../../../base/shelters.js";
import { freePlaces } from "../../../base/spots.js";
import { sum } from "../../risk/losses.js";
import { type Evidence, harmOfFire, type Proposal } from "../evidence.js";
import { postsOf } from "../year-scenario.js";

const MOST_AT_ONCE = 4;

/** Build lightning rods, each where it takes every bolt aimed near the most structures that no rod guards. */
export function proposeRods({ base, fires }: Evidence): Proposal[] {
  let bolts = fires.filter(({ cause }) => cause === "lightning");
  if (bolts.length === 0) return [];
  const { reach: range, aim } = tuningOf(base).lightning;
  const sureRange = range - aim[1];
  const outside = <T extends Located>(things: readonly T[], at: Position, radius: number) =>
    things.filter((thing) => distance(thing.at, at) > radius);
  const rods = base.things.filter(isRod);
  let exposed = rods.reduce((posts, rod) => outside(posts, rod.at, sureRange), postsOf(base));

  const spots = freePlaces(base, ROD.prefab);
  const places: Position[] = [];
  let hope = 0;
  while (bolts.length > 0 && places.length < MOST_AT_ONCE) {
    const useful = spots.filter((at) => outside(bolts, at, range).length < bolts.length);
    const best = bestPost(useful, exposed, sureRange);
    if (!best) break;
    const missed = outside(bolts, best, range);
    hope += sum(bolts.map((bolt) => (missed.includes(bolt) ? 0 : harmOfFire(base, bolt))));
    places.push(best);
    [bolts, exposed] = [missed, outside(exposed, best, sureRange)];
  }
  const edits = places.map((at): Edit => ({ do: "build", prefab: ROD.prefab, at }));
  return [{ remedy: { do: "build", prefab: ROD.prefab, places, edits }, hope }];
}

/** Ties go to the middle of what it guards, which leaves room for a player's error. */
function bestPost(spots: readonly Position[], exposed: readonly Located[], radius: number): Position | undefined {
  const ranked = spots.map((at) => {
    const distances = exposed.map((post) => distance(post.at, at)).filter((far) => far <= radius);
    return { at, guards: distances.length, farthest: Math.max(0, ...distances) };
  });
  return ranked.sort((a, b) => b.guards - a.guards || a.farthest - b.farthest)[0]?.at;
}

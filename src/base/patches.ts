import { TILE } from "../rules/measures.js";
import { boxAround, distance, linked, middleOfBox, type Position } from "./points.js";

/** Some places of work that lie together. */
export interface Patch {
  /** The one of them that is nearest to their middle. */
  readonly at: Position;
  readonly count: number;
}

/** Tiles that touch at a corner are still one patch. */
const LINK = 1.5 * TILE;

/** The largest first. */
export function patchesOf(places: readonly Position[]): Patch[] {
  const patches = linked(
    places.map((at) => ({ at })),
    LINK,
  ).map((members) => {
    const middle = middleOfBox(boxAround(members));
    const offCentre = (at: Position) => distance(at, middle);
    const { at } = members.reduce((best, next) => (offCentre(next.at) < offCentre(best.at) ? next : best));
    return { at, count: members.length };
  });
  return patches.sort((a, b) => b.count - a.count);
}

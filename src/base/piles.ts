import { kindOf } from "../catalog/questions.js";
import { TILE } from "../rules/measures.js";
import { LIMITS } from "../scenario/limits.js";
import type { Placement } from "../scenario/scenario.js";
import { OBSTACLE } from "./placement.js";
import { canBurn } from "./reach.js";

/** Each thing in a burning pile heats every other, so a fire's cost grows with the square of their number. */
export const MOST_IN_A_PILE = 200;

const isLoose = (thing: Placement): boolean =>
  kindOf(thing.prefab) === "item" && canBurn(thing) && !thing.holds && !thing.tags && !thing.wet;

/**
 * `things`, with the loose burnable items of a tile past the limit stacked onto one of their kind. A stack burns as one
 * thing and loses as many items. An obstacle keeps each one's place in the list, and `stacked` counts them.
 */
export function withPilesStacked(things: readonly Placement[]): { things: Placement[]; stacked: number } {
  const piles = new Map<string, { size: number; tops: Map<string, number> }>();
  const kept = [...things];
  let stacked = 0;
  for (const [index, thing] of things.entries()) {
    if (!isLoose(thing)) continue;
    const tile = thing.at.map((coordinate) => Math.floor(coordinate / TILE)).join();
    const pile = piles.get(tile) ?? { size: 0, tops: new Map<string, number>() };
    piles.set(tile, pile);
    const onto = ++pile.size > MOST_IN_A_PILE ? pile.tops.get(thing.prefab) : undefined;
    const top = onto === undefined ? undefined : kept[onto];
    if (onto === undefined || !top) {
      pile.tops.set(thing.prefab, index);
      continue;
    }
    kept[onto] = { ...top, stack: Math.min((top.stack ?? 1) + (thing.stack ?? 1), LIMITS.magnitude) };
    kept[index] = { prefab: OBSTACLE, at: thing.at };
    stacked++;
  }
  return { things: kept, stacked };
}

import { kindOf } from "../catalog/questions.js";
import type { Held } from "../rules/held.js";
import { TILE } from "../rules/measures.js";
import { LIMITS } from "../scenario/limits.js";
import type { Placement } from "../scenario/scenario.js";
import { OBSTACLE } from "./placement.js";
import { canBurn } from "./reach.js";

/** Each thing in a burning pile heats every other, so a fire's cost grows with the square of their number. */
export const MOST_IN_A_PILE = 200;
/** Twice what a scaled chest holds. Mods' chests hold far more, and spill it all in one place. */
export const MOST_IN_A_CONTAINER = 24;

const isLoose = (thing: Placement): boolean =>
  kindOf(thing.prefab) === "item" && canBurn(thing) && !thing.holds && !thing.tags && !thing.wet;

/** Takes stacks one by one, and past `most` puts each onto the last of its kind. */
class Pile<T extends Held> {
  readonly #most: number;
  readonly #tops = new Map<string, { stack?: number }>();
  #size = 0;

  constructor(most: number) {
    this.#most = most;
  }

  /** A copy that later stacks may be added to, or `undefined` if this one has gone onto another. */
  add(items: T): T | undefined {
    const top = ++this.#size > this.#most ? this.#tops.get(items.prefab) : undefined;
    if (top) {
      top.stack = Math.min((top.stack ?? 1) + (items.stack ?? 1), LIMITS.magnitude);
      return undefined;
    }
    const copy = { ...items };
    this.#tops.set(items.prefab, copy);
    return copy;
  }
}

/**
 * `things`, with the loose burnable items of a tile and the stacks of a container joined past their limits. A stack
 * burns as one thing and loses as many items. An obstacle keeps a loose item's place in the list.
 */
export function withPilesStacked(things: readonly Placement[]): { things: Placement[]; stacked: number } {
  const piles = new Map<string, Pile<Placement>>();
  let stacked = 0;
  const kept = things.map((thing): Placement => {
    if (thing.holds && thing.holds.length > MOST_IN_A_CONTAINER) {
      const pile = new Pile<Held>(MOST_IN_A_CONTAINER);
      const holds = thing.holds.flatMap((held) => (held.holds ? held : (pile.add(held) ?? [])));
      stacked += thing.holds.length - holds.length;
      return { ...thing, holds };
    }
    if (!isLoose(thing)) return thing;
    const tile = thing.at.map((coordinate) => Math.floor(coordinate / TILE)).join();
    const pile = piles.get(tile) ?? new Pile(MOST_IN_A_PILE);
    piles.set(tile, pile);
    const apart = pile.add(thing);
    if (!apart) stacked++;
    return apart ?? { prefab: OBSTACLE, at: thing.at };
  });
  return { things: kept, stacked };
}

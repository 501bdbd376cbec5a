import type { Entity } from "../engine/entity.js";
import type { Drip } from "../rules/gear.js";
import { Equippable } from "./equippable.js";

/** What some worn items add up to. It is worked out once, and each item says when it no longer holds. */
export class Outfit {
  stale = false;
  readonly winter: number = 0;
  readonly summer: number = 0;
  readonly waterproof: number = 0;
  readonly hungerRate: number = 1;
  readonly cools: number[] = [];
  readonly drips: Drip[] = [];

  constructor(readonly items: readonly Entity[]) {
    for (const item of items) {
      const piece = item.find(Equippable);
      if (piece === undefined) continue;
      piece.joinOutfit(this);
      this.winter += piece.winter;
      this.summer += piece.summer;
      this.waterproof += piece.waterproof;
      this.hungerRate *= piece.hungerRate;
      if (piece.cools !== undefined) this.cools.push(piece.cools);
      if (piece.drip !== undefined) this.drips.push(piece.drip);
    }
  }
}

export const NAKED = new Outfit(Object.freeze([]));

// What all the things that somebody wears add up to.
import type { Entity } from "../engine/entity.js";
import { Equippable } from "./equippable.js";
import { Inventory } from "./inventory.js";
import { Shade } from "./shade.js";

const NOTHING: readonly never[] = [];

export const wornBy = (wearer: Entity): readonly Entity[] => wearer.find(Inventory)?.worn ?? NOTHING;

/** The share of the rain that clothes and shade keep off, from 0 to 1. */
export function waterproofnessOf(wearer: Entity): number {
  let total = 0;
  for (const item of wornBy(wearer)) total += item.find(Equippable)?.waterproof ?? 0;
  if (wearer.find(Shade)?.sheltered) total += wearer.world.tuning.shade.waterproof;
  return Math.min(1, total);
}

export function hungerRateOf(wearer: Entity): number {
  let product = 1;
  for (const item of wornBy(wearer)) product *= item.find(Equippable)?.hungerRate ?? 1;
  return product;
}

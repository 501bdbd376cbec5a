import type { Entity } from "../engine/entity.js";
import { outdateNeighbourhoods } from "../engine/neighbourhood.js";
import { Heater } from "./heater.js";

/** A held item is out of the world: renderers and the rules' searches skip it, and fire cannot reach it. */
const HELD_TAGS = ["INLIMBO", "fireimmune"];

/** What is worn, warms a pocket or mends has this tag. Unlike other items, it is removed with its holder. */
export const GEAR_TAGS: readonly string[] = ["gear"];

export const isHeld = (item: Entity): boolean => item.givenTags.has("INLIMBO");

export const isGear = (item: Entity): boolean => item.hasTag("gear");

/** The player or the ice box that has it. */
export const holderOf = (item: Entity): Entity | undefined => (isHeld(item) ? item.parent : undefined);

/** Takes an item out of the world, to go wherever its holder goes. */
export function hold(item: Entity, holder: Entity): void {
  item.setParent(holder);
  for (const tag of HELD_TAGS) item.addTag(tag);
  noteChangeOfHands(item);
}

/** Puts a held item on the ground where its holder is. */
export function release(item: Entity, holder: Entity): void {
  if (!item.isValid) return;
  item.setParent(undefined);
  for (const tag of HELD_TAGS) item.removeTag(tag);
  item.moveTo(holder.x, holder.z);
  noteChangeOfHands(item);
  item.emit("ondropped");
}

/** A stone warms differently in a pocket, though it may not have moved. */
function noteChangeOfHands(item: Entity): void {
  const heater = item.find(Heater);
  if (heater) outdateNeighbourhoods(heater);
}

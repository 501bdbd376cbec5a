import type { Simulation } from "../engine/simulation.js";
import { countOf } from "../engine/stack.js";
import { FireMade } from "../fire/remains.js";
import type { Held } from "../rules/held.js";
import { Container } from "./container.js";

/**
 * How many items of each prefab a world has, on the ground or held at any depth, burning or not. With
 * `fireMade: false`, ash, charcoal and whatever else a fire left are not counted, so what is missing later was lost.
 */
export function countItems(world: Simulation, { fireMade = true }: { fireMade?: boolean } = {}): Map<string, number> {
  const counts = new Map<string, number>();
  const add = (prefab: string, count: number) => counts.set(prefab, (counts.get(prefab) ?? 0) + count);
  const addHeld = ({ prefab, stack = 1, holds }: Held) => {
    add(prefab, stack);
    holds?.forEach(addHeld);
  };
  for (const entity of world.entities()) {
    if (entity.givenTags.has("item") && (fireMade || !entity.has(FireMade))) add(entity.prefab, countOf(entity));
    entity.find(Container)?.contents.forEach(addHeld);
  }
  return counts;
}

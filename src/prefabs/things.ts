import type { Thing } from "../catalog/thing.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Lifetime } from "../engine/lifetime.js";
import { Burnable, burnTraits } from "../fire/burnable.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { Fuel } from "../fuel/fuel.js";
import { Cookable } from "../play/cooker.js";
import { Edible } from "../survival/edible.js";

/**
 * A prefab for an ordinary thing, described as the catalog describes its own.
 *
 * @example
 * ```ts
 * const haystack = defineThing("haystack", { burnTime: 20, flameLevel: 4, burnsTo: "ash", spread: "large" });
 * ```
 */
export function defineThing(name: string, thing: Thing): Prefab {
  const { burnsTo, burnTime, flameLevel = 1, wildfireStarter = false, spread, fuel, cooksTo, hunger } = thing;
  const traits = burnsTo && burnTraits({ burnsTo, burnTime, flameLevel, wildfireStarter });
  const witherable = thing.tags?.includes("witherable");
  return {
    name,
    tags: [...(thing.tags ?? []), ...(thing.item ? ["item"] : [])],
    build(entity) {
      if (traits) entity.add(Burnable).traits = traits;
      if (spread)
        entity.add(Propagator).configure(typeof spread === "string" ? entity.world.tuning.spreads[spread] : spread);
      if (witherable) entity.add(Witherable);
      if (fuel) Object.assign(entity.add(Fuel), { fuelType: fuel.type, fuelValue: fuel.value });
      if (cooksTo !== undefined) entity.add(Cookable).product = cooksTo;
      if (hunger !== undefined) entity.add(Edible).hungerValue = hunger;
    },
  };
}

export const ASH: Prefab = {
  name: "ash",
  tags: ["item"],
  build: (entity) => entity.add(Lifetime).start(entity.randomIn(entity.world.tuning.ash.lifetime)),
};

/** Turns a tree into its stump, which burns briefly and to ash. */
export function makeStump(tree: Entity): void {
  const { stump, spreads } = tree.world.tuning;
  tree.addTag("stump");
  tree.add(Burnable).configure({ ...stump, burnsTo: "ash" });
  tree.add(Propagator).configure(spreads.small);
}

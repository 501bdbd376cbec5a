import type { Thing } from "../catalog/thing.js";
import type { Component, ComponentType } from "../engine/component.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Lifetime } from "../engine/lifetime.js";
import { Burnable } from "../fire/burnable.js";
import { Fuel } from "../fuel/fuel.js";
import { deepFreeze } from "../rules/tuning.js";
import type { ThingPrefab } from "../things/figures.js";
import { giveSpread, traitsOf } from "../things/growth.js";

/** Gives a new entity one side of what it is. */
export type Part = (entity: Entity) => unknown;

/** Makes a thing's part from its figures, if they call for one. */
export type PartMaker = (thing: Thing) => Part | false | undefined;

export function assemble(name: string, thing: Thing, makers: readonly PartMaker[]): Prefab {
  const parts = makers.flatMap((partOf) => partOf(thing) || []);
  const prefab: ThingPrefab = {
    name,
    tags: [...(thing.tags ?? []), ...(thing.item ? ["item"] : [])],
    figures: thing,
    build(entity) {
      for (const part of parts) part(entity);
    },
  };
  return prefab;
}

/** All the things of a prefab share the values. */
export function having<C extends Component>(type: ComponentType<C>, values: Partial<C>): Part {
  deepFreeze(values);
  return (entity) => Object.assign(entity.add(type), values);
}

export function burning(thing: Thing): Part | undefined {
  if (!thing.burnsTo) return undefined;
  const [traits, range] = [traitsOf(thing), thing.burnTimeRange];
  return (entity) => {
    const burnable = entity.add(Burnable);
    burnable.traits = traits;
    if (range) burnable.configure({ burnTime: entity.randomIn(range) });
  };
}

export const spreading: PartMaker = ({ spread, rule }) =>
  spread && rule !== "pops" && ((entity) => giveSpread(entity, spread));

export const fuelling: PartMaker = ({ fuel }) =>
  fuel && ((entity) => Object.assign(entity.add(Fuel), { fuelType: fuel.type, fuelValue: fuel.value }));

/** What makes loose ash go. */
export const blowingAway: Part = (ash) => ash.add(Lifetime).start(ash.randomIn(ash.world.tuning.ash.lifetime));

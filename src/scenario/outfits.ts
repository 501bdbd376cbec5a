// Gear in a scenario: what a player starts with, and the steps and readings that concern it.
import { gearCatalog } from "../catalog/gear.js";
import type { Entity } from "../engine/entity.js";
import { Burnable } from "../fire/burnable.js";
import { Fueled } from "../fuel/fueled.js";
import { Sewing } from "../gear/sewing.js";
import { ThermalStone } from "../gear/thermal-stone.js";
import { Equippable } from "../survival/equippable.js";
import { holderOf } from "../survival/holding.js";
import { Inventory, placeOf } from "../survival/inventory.js";
import { Shade } from "../survival/shade.js";
import { Temperature } from "../survival/temperature.js";
import { Wetness, waterproofnessOf } from "../survival/wetness.js";
import { type Belonging, spelledOut } from "./belongings.js";
import type { Scenario, Step } from "./scenario.js";
import { placementsIn } from "./size.js";
import { findTarget, giveId } from "./targets.js";

type Refusal = string | undefined;
type StepOf<Verb> = Step & { do: Verb };

function make(owner: Entity, belonging: Belonging): Entity {
  const { prefab, id, fuel } = spelledOut(belonging);
  const item = owner.world.spawn(prefab, { x: owner.x, z: owner.z });
  const fueled = item.find(Fueled);
  if (fuel !== undefined) fueled?.onLoad({ fuel: Math.min(fuel, fueled.maxFuel) });
  giveId(item, id);
  return item;
}

/** An item of a user's own that cannot be worn is carried instead. */
function supply(owner: Entity, belongings: readonly Belonging[], worn: boolean): boolean {
  const inventory = owner.find(Inventory);
  if (!inventory) return belongings.length === 0;
  for (const belonging of belongings) {
    const item = make(owner, belonging);
    if (item.isValid && !(worn && inventory.equip(item))) inventory.carry(item);
  }
  return true;
}

function ofBody(entity: Entity, apply: (temperature: Temperature) => unknown): boolean {
  const temperature = entity.find(Temperature);
  if (temperature) apply(temperature);
  return temperature !== undefined;
}

/** Each returns false if the entity cannot have it. Their order is that of the updates: wetness, shade, then items. */
export const OUTFIT_STATES = {
  beard: (entity: Entity, beard: number) => ofBody(entity, () => entity.add(Temperature, { beard })),
  getsWet: (entity: Entity, getsWet: boolean) => !getsWet || ofBody(entity, () => entity.add(Wetness)),
  wetness: (entity: Entity, current: number) => ofBody(entity, () => entity.add(Wetness, { current })),
  usesShade: (entity: Entity, usesShade: boolean) => !usesShade || ofBody(entity, () => entity.add(Shade)),
  wears: (entity: Entity, items: readonly Belonging[]) => supply(entity, items, true),
  carries: (entity: Entity, items: readonly Belonging[]) => supply(entity, items, false),
};

/** Has the player `by` take an item. One that is alight is put out. */
function taking(item: Entity, by: string, take: (inventory: Inventory) => boolean): Refusal {
  const taker = findTarget(item.world, by);
  if (!taker) return `${by} does not exist now`;
  const inventory = taker.find(Inventory);
  if (!inventory) return `${by} is not a player`;
  if (item.has(Inventory) || !(item.hasTag("item") || item.hasTag("gear"))) return "it is not an item";
  if (placeOf(item) === "ground") item.find(Burnable)?.extinguish(0);
  if (!item.isValid || take(inventory)) return undefined;
  return inventory.holds(item) ? `it is ${placeOf(item)} already` : "somebody else holds it";
}

const inventoryWith = (item: Entity) => holderOf(item)?.find(Inventory);

export const OUTFIT_STEPS = {
  equip: (item: Entity, { by }: StepOf<"equip">): Refusal =>
    item.has(Equippable) ? taking(item, by, (inventory) => inventory.equip(item)) : "it cannot be worn",
  pickUp: (item: Entity, { by }: StepOf<"pickUp">): Refusal => taking(item, by, (inventory) => inventory.carry(item)),
  unequip: (item: Entity): Refusal => (inventoryWith(item)?.unequip(item) ? undefined : "it is not worn"),
  drop: (item: Entity): Refusal => (inventoryWith(item)?.dropItem(item) ? undefined : "nobody holds it"),
  store(item: Entity, step: StepOf<"store">): Refusal {
    const stone = item.find(ThermalStone);
    const fridge = findTarget(item.world, step.in);
    if (!stone) return "it is not a thermal stone";
    if (!fridge) return `${step.in} does not exist now`;
    if (placeOf(item) === "stored") return "it is stored already";
    return stone.storeIn(fridge) ? undefined : `${step.in} is not an ice box`;
  },
  sew(item: Entity, step: StepOf<"sew">): Refusal {
    const kit = findTarget(item.world, step.with);
    if (!kit) return `${step.with} does not exist now`;
    if (!kit.has(Sewing)) return `${step.with} is not a sewing kit`;
    if (kit.get(Sewing).sew(item)) return undefined;
    return item.find(Fueled)?.sewable ? "it is not worn down" : "it cannot be sewn";
  },
};

const ifBody = <T>(entity: Entity, value: T) => (entity.has(Temperature) ? value : undefined);

export const OUTFIT_READINGS = {
  wetness: (entity: Entity) => ifBody(entity, entity.find(Wetness)?.current ?? 0),
  waterproofness: (entity: Entity) => ifBody(entity, waterproofnessOf(entity)),
  sheltered: (entity: Entity) => ifBody(entity, entity.find(Shade)?.sheltered ?? false),
  winterInsulation: (entity: Entity) => entity.find(Temperature)?.totalWinterInsulation,
  summerInsulation: (entity: Entity) => entity.find(Temperature)?.totalSummerInsulation,
  frozeAt: (entity: Entity) => entity.find(Temperature)?.frozeAt,
  overheatedAt: (entity: Entity) => entity.find(Temperature)?.overheatedAt,
  place: (entity: Entity) => (entity.hasTag("item") || entity.hasTag("gear") ? placeOf(entity) : undefined),
  range: (entity: Entity) => entity.find(ThermalStone)?.range,
  uses: (entity: Entity) => entity.find(Sewing)?.uses,
};

/** Whether anything that it places is gear, or is a player who is more than naked and dry. */
export function usesGear(scenario: Scenario): boolean {
  const keys = Object.keys(OUTFIT_STATES) as (keyof typeof OUTFIT_STATES)[];
  return placementsIn(scenario).some(
    (placement) => gearCatalog.has(placement.prefab) || keys.some((key) => placement[key] !== undefined),
  );
}

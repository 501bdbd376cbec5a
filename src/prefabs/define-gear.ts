import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { type Colour, Light } from "../fire/light.js";
import { Fueled } from "../fuel/fueled.js";
import { Lamp } from "../gear/lamp.js";
import { OpenFlame } from "../gear/open-flame.js";
import { Perishable } from "../gear/perishable.js";
import { Sewing } from "../gear/sewing.js";
import { ThermalStone } from "../gear/thermal-stone.js";
import { Wear } from "../gear/wear.js";
import type { Gear, GearFuel } from "../rules/gear.js";
import { Equippable } from "../survival/equippable.js";

const LAMPLIGHT: Colour = Object.freeze([1, 0.9, 0.7] as const);

function addFuel(item: Entity, { type, max, rate, accepts = false, firstCharge, ...flags }: GearFuel): void {
  const { firstPeriod, firstPeriodFull } = item.world.tuning.gear;
  const fueled = item.add(Fueled, { fuelType: type, rate, accepting: accepts });
  if (firstCharge) Object.assign(fueled, { firstPeriod, firstPeriodFull });
  fueled.initializeFuelLevel(max);
  item.add(Wear, { keptEmpty: flags.keptEmpty ?? false, litOnGround: flags.litOnGround ?? false });
  if (flags.rainFactor !== undefined) item.add(OpenFlame, { rainFactor: flags.rainFactor });
}

function addLight(item: Entity): void {
  const flickersFrom = item.has(OpenFlame) ? 0 : Number.MAX_SAFE_INTEGER;
  item.add(Light, { intensity: 0.75, falloff: 0.5, colour: LAMPLIGHT, flickersFrom });
}

export function addGear(item: Entity, gear: Gear): void {
  const { slot, winter = 0, summer = 0, waterproof = 0, hungerRate = 1, cools, drip } = gear;
  const { lifetime, fueled, light, stone, sews } = gear;
  if (slot) item.add(Equippable, { slot, winter, summer, waterproof, hungerRate, cools, drip });
  if (lifetime !== undefined) item.add(Perishable, { lifetime });
  if (fueled) addFuel(item, fueled);
  if (light || stone) addLight(item);
  if (light) item.add(Lamp, { radius: light });
  if (stone) item.add(ThermalStone, { figures: stone });
  if (sews) item.add(Sewing, sews);
}

/**
 * A prefab for an item of gear, described as `gearCatalog` describes its own.
 *
 * @example
 * ```ts
 * const parka = defineGear("parka", { slot: "body", winter: 300, fueled: { type: "USAGE", max: 4800, rate: 1 } });
 * ```
 */
export function defineGear(name: string, gear: Gear): Prefab {
  return { name, tags: ["item"], build: (item) => addGear(item, gear) };
}

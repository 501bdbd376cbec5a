import { FIGURES } from "../catalog/figures.js";
import type { Thing } from "../catalog/thing.js";
import type { Component, ComponentType } from "../engine/component.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Lifetime } from "../engine/lifetime.js";
import { Stack } from "../engine/stack.js";
import { Burnable } from "../fire/burnable.js";
import { Deck } from "../fire/deck.js";
import { FireMade, Loot } from "../fire/remains.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { Fuel } from "../fuel/fuel.js";
import { Cookable } from "../play/cooker.js";
import { deepFreeze } from "../rules/tuning.js";
import { ColdSpots } from "../survival/air.js";
import { Edible } from "../survival/edible.js";
import { Health } from "../survival/health.js";
import { Boat, FirePoint } from "../things/boat.js";
import { Container, Spilled } from "../things/container.js";
import { Crop } from "../things/crop.js";
import { Crystaleyezer } from "../things/crystaleyezer.js";
import { Explosive } from "../things/explosive.js";
import type { ThingPrefab } from "../things/figures.js";
import { giveSpread, traitsOf } from "../things/growth.js";
import { Mortal } from "../things/mortal.js";
import { Popper } from "../things/popper.js";
import { Sturdiness } from "../things/sturdiness.js";
import { Canopy } from "../weather/hazards/canopy.js";

/** Gives a new entity one side of what it is. */
type Part = (entity: Entity) => unknown;

/** Each makes a thing's part from its figures, if they call for one. */
const PARTS: readonly ((thing: Thing) => Part | false | undefined)[] = [
  burning,
  ({ spread, rule }) => spread && rule !== "pops" && ((entity) => giveSpread(entity, spread)),
  ({ tags = [] }) => tags.includes("witherable") && withering(!tags.includes("notreadyforharvest")),
  ({ fuel }) => fuel && ((entity) => Object.assign(entity.add(Fuel), { fuelType: fuel.type, fuelValue: fuel.value })),
  ({ cooksTo }) => cooksTo !== undefined && ((entity) => (entity.add(Cookable).product = cooksTo)),
  ({ hunger }) => hunger !== undefined && ((entity) => (entity.add(Edible).hungerValue = hunger)),
  ({ spills }) => spills && ((entity) => (entity.add(Container).spills = true)),
  ({ health: max, startHealth }) =>
    max !== undefined && ((entity) => Object.assign(entity.add(Health), { max, current: startHealth ?? max })),
  ({ dies, deathDrops }) => dies && having(Mortal, { drops: { ...deathDrops } }),
  ({ explosive }) => explosive && having(Explosive, { blast: { ...explosive } }),
  ({ shades = 0, blocksLightning = 0 }) => shades + blocksLightning > 0 && having(Canopy, { shades, blocksLightning }),
  ({ heats }) => heats && ((entity) => Object.assign(entity.add(Propagator), heats).startSpreading()),
  (thing) => thing.rule === "pops" && popping(thing),
  (thing) => thing.rule === "boat" && floating(thing),
];

/**
 * A prefab for an ordinary thing, described as the catalog describes its own.
 *
 * @example
 * ```ts
 * const haystack = defineThing("haystack", { burnTime: 20, flameLevel: 4, burnsTo: "ash", spread: "large" });
 * ```
 */
export function defineThing(name: string, thing: Thing): Prefab {
  const parts = PARTS.flatMap((partOf) => partOf(thing) || []);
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
function having<C extends Component>(type: ComponentType<C>, values: Partial<C>): Part {
  deepFreeze(values);
  return (entity) => Object.assign(entity.add(type), values);
}

function burning(thing: Thing): Part | undefined {
  if (!thing.burnsTo) return undefined;
  const [traits, range] = [traitsOf(thing), thing.burnTimeRange];
  return (entity) => {
    const burnable = entity.add(Burnable);
    burnable.traits = traits;
    if (range) burnable.configure({ burnTime: entity.randomIn(range) });
  };
}

function withering(recovers: boolean): Part {
  return (entity) => (entity.add(Witherable).recovers = recovers);
}

function popping({ spread, flameLevel = 1, wildfireStarter = false }: Thing): Part {
  return (entity) => {
    entity.add(Burnable).configure({ burnsTo: "nothing", flameLevel, wildfireStarter });
    if (spread) giveSpread(entity, spread).heatOutput = 0;
    entity.add(Popper);
  };
}

function kindleFirePoint(point: Entity): void {
  point.add(Burnable).configure({ flameLevel: point.world.tuning.boat.flameLevel, burnsTo: "nothing" });
  giveSpread(point, "large");
  point.add(FirePoint);
}

const BOAT_FIRE: Prefab = { name: "boatfire", build: kindleFirePoint };
const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

function floating({ radius = 0, fireDamage = 0, drops, dropsAlight = [] }: Thing): Part {
  const hull = having(Boat, { fireDamage, drops: { ...drops }, dropsAlight: [...dropsAlight] });
  return (boat) => {
    const { world, x, z } = boat;
    const { pointDistance } = world.tuning.boat;
    hull(boat);
    boat.add(Deck).radius = radius;
    // Only its own fire points hurt it, and at their own rate.
    boat.add(Health).fireDamageScale = 0;
    kindleFirePoint(boat);
    const around = COMPASS.map(([dx, dz]) => ({ x: x + dx * pointDistance, z: z + dz * pointDistance }));
    for (const point of [boat, ...around.map((at) => world.spawn(BOAT_FIRE.name, at))])
      point.find(FirePoint)?.fixTo(boat);
  };
}

/** A thing of the catalog, with a part that its figures do not tell of. */
export function thingWith(name: string, part: Part): Prefab {
  const thing = defineThing(name, FIGURES.get(name) ?? {});
  return {
    ...thing,
    build(entity) {
      thing.build?.(entity);
      part(entity);
    },
  };
}

export const isOldFarm = ({ prefab }: Entity): boolean => prefab.endsWith("_farmplot");

/** Plants a crop, named by what it yields, on an old farm, and returns the plant. */
export function plantCrop(farm: Entity, { prefab, ripe = false }: { prefab: string; ripe?: boolean }): Entity {
  const plant = farm.world.spawn("plant_normal", { x: farm.x, z: farm.z });
  const crop = plant.add(Crop);
  crop.plantOn(farm);
  if (!ripe) return plant;
  crop.roastsTo = FIGURES.get(prefab)?.cooksTo ?? crop.roastsTo;
  return plant.removeTag("notreadyforharvest").addTag("readyforharvest");
}

export const THING_PREFABS: readonly Prefab[] = [
  thingWith("ash", (ash) => ash.add(Lifetime).start(ash.randomIn(ash.world.tuning.ash.lifetime))),
  thingWith("deerclopseyeball_sentryward", (entity) => entity.add(Crystaleyezer)),
  // It drops what it wears.
  thingWith("sewing_mannequin", having(Container, { spills: true })),
  BOAT_FIRE,
];

export const THING_PARTS = [
  ...[Stack, Container, Spilled, Loot, FireMade, Crop, Mortal, Explosive, Sturdiness, Popper],
  ...[Boat, FirePoint, Deck, Crystaleyezer, ColdSpots],
];

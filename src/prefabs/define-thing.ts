import type { Thing } from "../catalog/thing.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Stack } from "../engine/stack.js";
import { Burnable } from "../fire/burnable.js";
import { Deck } from "../fire/deck.js";
import { FireMade, Loot } from "../fire/remains.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { Cookable } from "../play/cooker.js";
import { ColdSpots } from "../survival/air.js";
import { Edible } from "../survival/edible.js";
import { Health } from "../survival/health.js";
import { Boat, FirePoint } from "../things/boat.js";
import { Container, Spilled } from "../things/container.js";
import { Crop } from "../things/crop.js";
import { Crystaleyezer } from "../things/crystaleyezer.js";
import { Explosive } from "../things/explosive.js";
import { giveSpread } from "../things/growth.js";
import { Mortal } from "../things/mortal.js";
import { Popper } from "../things/popper.js";
import { Sturdiness } from "../things/sturdiness.js";
import { Canopy } from "../weather/hazards/canopy.js";
import { assemble, burning, fuelling, having, type Part, type PartMaker, spreading } from "./parts.js";

const PARTS: readonly PartMaker[] = [
  burning,
  spreading,
  ({ tags = [] }) => tags.includes("witherable") && withering(!tags.includes("notreadyforharvest")),
  fuelling,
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
  return assemble(name, thing, PARTS);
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

export const BOAT_FIRE: Prefab = { name: "boatfire", build: kindleFirePoint };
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

export const THING_PARTS = [
  ...[Stack, Container, Spilled, Loot, FireMade, Crop, Mortal, Explosive, Sturdiness, Popper],
  ...[Boat, FirePoint, Deck, Crystaleyezer, ColdSpots],
];

import type { Entity } from "../engine/entity.js";
import type { Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable } from "../fire/burnable.js";
import { Witherable } from "../fire/witherable.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Fueled } from "../fuel/fueled.js";
import { Hearth } from "../hearths/hearth.js";
import { PackedPit } from "../hearths/portable-pit.js";
import { Craving } from "../play/craving.js";
import { makeStump } from "../prefabs/things.js";
import { LightningRod } from "../weather/hazards/lightning.js";
import { Resident } from "../weather/resident.js";
import type { Placement } from "./scenario.js";
import { giveId } from "./targets.js";

type NotApplied = "holds" | "stack" | "stage" | "crop" | "fertilized" | "health";
type StateKey = Exclude<keyof Placement, "id" | "prefab" | "at" | "grid" | "spacing" | NotApplied>;

/** Applies a value to a component. Returns false if the entity lacks the component. */
function using<C>(component: C | undefined, apply: (component: C) => unknown): boolean {
  if (component) apply(component);
  return component !== undefined;
}

/** In the order in which they are applied. */
const STATES: { [K in StateKey]: (entity: Entity, value: NonNullable<Placement[K]>) => boolean } = {
  tags: (entity, tags) => tags.every((tag) => entity.addTag(tag)),
  wet: (entity, wet) => !wet || using(entity, () => entity.addTag("wet")),
  stump: (entity, stump) => !stump || using(entity.find(Burnable), () => makeStump(entity)),
  burnt: (entity, burnt) => !burnt || using(entity.find(Burnable), (burnable) => burnable.markBurnt()),
  fuel: (entity, fuel) =>
    using(entity.find(Fueled), (fueled) => fueled.onLoad({ fuel: Math.min(fuel, fueled.maxFuel) })),
  on: (entity, on) => using(entity.find(Flingomatic), (machine) => on || machine.turnOff()),
  queuedCharcoal: (entity, queuedCharcoal) => using(entity.find(Hearth), (hearth) => hearth.onLoad({ queuedCharcoal })),
  storedFuel: (entity, fuel) => using(entity.find(PackedPit), (packed) => packed.onLoad({ fuel })),
  withered: (entity, withered) => !withered || using(entity.find(Witherable), (plant) => plant.wither()),
  protectedFor: (entity, seconds) => seconds === 0 || using(entity.find(Witherable), (plant) => plant.protect(seconds)),
  cravings: (entity, menu) => menu.length === 0 || using(entity.find(Craving), (craving) => craving.setMenu(menu)),
  age: (entity, days) => using(entity.find(Resident), (resident) => resident.setAge(days)) || entity.hasTag("player"),
  charge: (entity, charge) => using(entity.find(LightningRod), () => entity.add(LightningRod, { charge })),
  roams: (entity, tag) => entity.find(Resident)?.roam(tag) === true,
  smothers: (entity, smothers) => using(entity.find(Resident), () => entity.add(Resident, { smothers })),
};
const STATE_KEYS = Object.keys(STATES) as StateKey[];

/** Where a placement's things go: row by row. */
export function placesOf({ at, grid: [columns, rows] = [1, 1], spacing = 0 }: Placement): Point[] {
  return Array.from({ length: columns * rows }, (_, i) => ({
    x: at[0] + (i % columns) * spacing,
    z: at[1] + Math.floor(i / columns) * spacing,
  }));
}

/** Spawns a placement's things. `ignored` lists the parts of the starting state that they cannot have. */
export function place(world: Simulation, placement: Placement): { things: Entity[]; ignored: StateKey[] } {
  const keys = STATE_KEYS.filter((key) => placement[key] !== undefined);
  let ignored: StateKey[] = [];
  const things = placesOf(placement).map((at) => {
    const entity = world.spawn(placement.prefab, at);
    if (keys.length > 0) ignored = keys.filter((key) => !STATES[key](entity, placement[key] as never));
    giveId(entity, placement.id);
    return entity;
  });
  return { things, ignored };
}

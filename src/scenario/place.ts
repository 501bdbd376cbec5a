import type { Entity } from "../engine/entity.js";
import type { Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";
import { setCount } from "../engine/stack.js";
import { Burnable } from "../fire/burnable.js";
import { Witherable } from "../fire/witherable.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Fueled } from "../fuel/fueled.js";
import { Hearth } from "../hearths/hearth.js";
import { PackedPit } from "../hearths/portable-pit.js";
import { Craving } from "../play/craving.js";
import { isOldFarm, plantCrop } from "../prefabs/things.js";
import { Health } from "../survival/health.js";
import { Container } from "../things/container.js";
import { Crop } from "../things/crop.js";
import { makeStump, setStage } from "../things/growth.js";
import { LightningRod } from "../weather/hazards/lightning.js";
import { Resident } from "../weather/resident.js";
import { OUTFIT_STATES } from "./outfits.js";
import type { Placement } from "./scenario.js";
import { giveId } from "./targets.js";

type StateKey = Exclude<keyof Placement, "id" | "prefab" | "at" | "grid" | "spacing">;

/** Applies a value to a component. Returns false if the entity lacks the component. */
function using<C>(component: C | undefined, apply: (component: C) => unknown): boolean {
  if (component) apply(component);
  return component !== undefined;
}

/** What is said of a planted farm's withering is said of its crop. */
function plantOf(entity: Entity): Witherable | undefined {
  const plant = isOldFarm(entity)
    ? entity.world.near(entity, 0, (near) => near.find(Crop)?.farm === entity)[0]
    : entity;
  return plant?.find(Witherable);
}

/** Whatever can die does so at 0. */
function setHealth(health: Health, points: number): void {
  if (points === 0) health.doDelta(-health.current, "wounds");
  else health.current = Math.min(points, health.max);
}

/** In the order in which they are applied. */
const STATES: { [K in StateKey]: (entity: Entity, value: NonNullable<Placement[K]>, placement: Placement) => boolean } =
  {
    tags: (entity, tags) => tags.every((tag) => entity.addTag(tag)),
    wet: (entity, wet) => !wet || using(entity, () => entity.addTag("wet")),
    stack: (entity, count) =>
      count === 1 || using(entity.hasTag("item") ? entity : undefined, () => setCount(entity, count)),
    holds: (entity, holds) => holds.length === 0 || using(entity.add(Container), (container) => container.hold(holds)),
    stage: setStage,
    stump: (entity, stump, { stage }) => !stump || using(entity.find(Burnable), () => makeStump(entity, stage)),
    burnt: (entity, burnt) => !burnt || using(entity.find(Burnable), (burnable) => burnable.markBurnt()),
    fuel: (entity, fuel) =>
      using(entity.find(Fueled), (fueled) => fueled.onLoad({ fuel: Math.min(fuel, fueled.maxFuel) })),
    on: (entity, on) => using(entity.find(Flingomatic), (machine) => on || machine.turnOff()),
    queuedCharcoal: (entity, queuedCharcoal) =>
      using(entity.find(Hearth), (hearth) => hearth.onLoad({ queuedCharcoal })),
    storedFuel: (entity, fuel) => using(entity.find(PackedPit), (packed) => packed.onLoad({ fuel })),
    health: (entity, points) => using(entity.find(Health), (health) => setHealth(health, points)),
    crop: (farm, crop, { burnt }) => isOldFarm(farm) && !burnt && plantCrop(farm, crop).isValid,
    fertilized: (entity, fertilized) => !fertilized || using(plantOf(entity), (plant) => (plant.fertilized = true)),
    withered: (entity, withered) => !withered || using(plantOf(entity), (plant) => plant.wither()),
    protectedFor: (entity, seconds) => seconds === 0 || using(plantOf(entity), (plant) => plant.protect(seconds)),
    cravings: (entity, menu) => menu.length === 0 || using(entity.find(Craving), (craving) => craving.setMenu(menu)),
    age: (entity, days) => using(entity.find(Resident), (resident) => resident.setAge(days)) || entity.hasTag("player"),
    charge: (entity, charge) => using(entity.find(LightningRod), () => entity.add(LightningRod, { charge })),
    roams: (entity, tag) => entity.find(Resident)?.roam(tag) === true,
    smothers: (entity, smothers) => using(entity.find(Resident), () => entity.add(Resident, { smothers })),
    ...OUTFIT_STATES,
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
    if (keys.length > 0) ignored = keys.filter((key) => !STATES[key](entity, placement[key] as never, placement));
    giveId(entity, placement.id);
    return entity;
  });
  return { things, ignored };
}

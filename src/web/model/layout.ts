import type { Entity } from "../../engine/entity.js";
import { countOf } from "../../engine/stack.js";
import { Witherable } from "../../fire/witherable.js";
import { Flingomatic } from "../../flingomatic/flingomatic.js";
import { Fueled } from "../../fuel/fueled.js";
import { Hearth } from "../../hearths/hearth.js";
import { PackedPit } from "../../hearths/portable-pit.js";
import type { Belonging } from "../../scenario/belongings.js";
import type { Placement, Scenario, ScenarioWorld } from "../../scenario/scenario.js";
import { Health } from "../../survival/health.js";
import { Inventory } from "../../survival/inventory.js";
import { Wetness } from "../../survival/wetness.js";
import { Container } from "../../things/container.js";
import { Crop } from "../../things/crop.js";
import { HoundFire } from "../../weather/hazards/hound-fire.js";
import { Hounds } from "../../weather/hazards/hounds.js";
import { LightningRod } from "../../weather/hazards/lightning.js";
import { Resident } from "../../weather/resident.js";
import { Sky } from "../../weather/sky.js";
import type { Session } from "./session.js";

/** A scenario whose starting things are what the person has made of the scene; its own if they have done nothing. */
export function layoutOf(session: Session): Scenario {
  const { scenario, played } = session.work;
  if (played.length === 0) return scenario;
  const { world } = session;
  const crops = new Map(world.all(Crop).map(({ farm, entity }) => [farm, entity]));
  const entities = world.entities().flatMap((thing) => {
    const origin = session.originOf(thing);
    return standsByItself(thing, origin) ? [placementOf(thing, origin, crops.get(thing))] : [];
  });
  return { ...scenario, world: worldOf(session), entities, timeline: [] };
}

function worldOf({ work, world }: Session): ScenarioWorld {
  const sky = world.root.find(Sky);
  if (!sky) return { ...work.scenario.world, ...world.weather };
  const { phase: _phase, phaseLeft: _phaseLeft, rainTicks: _rainTicks, ...date } = sky.state;
  const nextHounds = world.root.find(Hounds)?.timeToWave;
  const calendar = { ...date, time: sky.time, ...(nextHounds && { nextHounds }) };
  return { ...work.scenario.world, ...world.weather, calendar };
}

/** Flames, crops and the burning points of a boat come with what they belong to. */
function standsByItself(thing: Entity, origin: Placement | undefined): boolean {
  if (thing.hasTag("INLIMBO") || thing.find(Hearth)?.spent || thing.has(HoundFire)) return false;
  return origin !== undefined || !(thing.hasTag("NOCLICK") || thing.has(Crop) || thing.prefab === "boatfire");
}

function belongings(slots: readonly (Entity | undefined)[] = []): Belonging[] | undefined {
  const items = slots.filter((item) => item !== undefined);
  const told = items.map((item) =>
    item.has(Fueled) ? { prefab: item.prefab, fuel: item.get(Fueled).currentFuel } : item.prefab,
  );
  return told.length > 0 ? told : undefined;
}

/** What cannot change is as it was placed, and the rest is read from the thing. */
function placementOf(thing: Entity, origin: Placement | undefined, growing: Entity | undefined): Placement {
  const { stage, crop, tags, cravings, roams, smothers, beard, getsWet, usesShade } = origin ?? {};
  const [plant, health] = [(growing ?? thing).find(Witherable), thing.find(Health)];
  const inventory = thing.find(Inventory);
  const holds = thing.find(Container)?.contents;
  const state = {
    id: thing.name,
    stage,
    crop: growing && crop,
    tags,
    cravings,
    roams,
    smothers,
    beard,
    getsWet,
    usesShade,
    wetness: getsWet ? thing.find(Wetness)?.current : undefined,
    wears: belongings(inventory?.worn),
    carries: belongings(inventory?.slots),
    holds: holds?.length ? holds : undefined,
    stack: countOf(thing) > 1 ? countOf(thing) : undefined,
    fuel: thing.find(Fueled)?.currentFuel,
    storedFuel: thing.has(PackedPit) ? Math.min(1, thing.get(PackedPit).fuel) : undefined,
    on: thing.find(Flingomatic)?.on,
    queuedCharcoal: thing.find(Hearth)?.queuedCharcoal,
    health: health && health.current < health.max ? health.current : undefined,
    charge: thing.find(LightningRod)?.charge,
    age: thing.find(Resident)?.getAge() ?? origin?.age,
    withered: plant?.withered || undefined,
    fertilized: plant?.fertilized || undefined,
    protectedFor: plant?.protected ? plant.protectionLeft : undefined,
    burnt: thing.hasTag("burnt") || undefined,
    stump: thing.hasTag("stump") || undefined,
    wet: thing.givenTags.has("wet") || undefined,
  } satisfies { [Key in keyof Placement]?: Placement[Key] | undefined };
  const given = Object.entries(state).filter(([, value]) => value !== undefined);
  return { prefab: thing.prefab, at: [thing.x, thing.z], ...Object.fromEntries(given) };
}

import { BASE_TAG } from "../../base/clusters.js";
import type { Entity } from "../../engine/entity.js";
import { Witherable } from "../../fire/witherable.js";
import { Flingomatic } from "../../flingomatic/flingomatic.js";
import { Fueled } from "../../fuel/fueled.js";
import type { Placement, Scenario } from "../../scenario/scenario.js";
import type { Session } from "./session.js";

/** A scenario whose starting things are what the person has made of the scene; its own if they have done nothing. */
export function layoutOf({ work: { scenario, played }, world }: Session): Scenario {
  if (played.length === 0) return scenario;
  const standing = world.entities().filter((thing) => !thing.hasTag("NOCLICK") && !thing.hasTag("INLIMBO"));
  return { ...scenario, world: world.weather, entities: standing.map(placementOf), timeline: [] };
}

function placementOf(thing: Entity): Placement {
  const [fueled, machine, plant] = [thing.find(Fueled), thing.find(Flingomatic), thing.find(Witherable)];
  return {
    prefab: thing.prefab,
    at: [thing.x, thing.z],
    ...(fueled && { fuel: fueled.currentFuel }),
    ...(machine && { on: machine.on }),
    ...(plant?.withered && { withered: true }),
    ...(plant?.protected && { protectedFor: plant.protectionLeft }),
    ...(thing.hasTag("burnt") && { burnt: true }),
    ...(thing.hasTag("stump") && { stump: true }),
    ...(thing.hasTag(BASE_TAG) && { tags: [BASE_TAG] }),
  };
}

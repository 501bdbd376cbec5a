import { Component } from "../engine/component.js";
import { distanceSquared, type Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";

/** A round floor on the water. */
export class Deck extends Component {
  static readonly key: string = "emberwatch:deck";

  radius = 0;
}

export function isOpenWater(world: Simulation, place: Point): boolean {
  if (world.ground.turfAt(place.x, place.z) !== "ocean") return false;
  return !world.all(Deck).some(({ entity, radius }) => distanceSquared(entity, place) <= radius * radius);
}

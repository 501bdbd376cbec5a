import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { distanceSquared, type Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";

/** The working Ice Crystaleyezers, on the root of a world that has had one. */
export class ColdSpots extends Component {
  static readonly key: string = "emberwatch:coldspots";

  centres: readonly Entity[] = [];

  /** Plants rest on the word of the weather alone until there is one. */
  override onAdd(): void {
    this.world.routines.rouseAll();
  }
}

/** Whether a Crystaleyezer chills a place. Nothing there withers, and no wildfire starts there. */
export function isChilled(world: Simulation, place: Point): boolean {
  const spots = world.root.find(ColdSpots);
  if (spots === undefined) return false;
  const { coldRadius } = world.tuning.crystaleyezer;
  return spots.centres.some((centre) => distanceSquared(centre, place) <= coldRadius * coldRadius);
}

/** The temperature of the air where an entity stands. */
export function airAround(entity: Entity): number {
  const { world } = entity;
  return isChilled(world, entity) ? world.tuning.crystaleyezer.temperature : world.weather.temperature;
}

import { cropOf } from "../catalog/harvests.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

/** The prefab that gathering from a plant gives, if any. Every tree gives logs. */
export function yieldOf(plant: Entity): string | undefined {
  return cropOf(plant.prefab) ?? (plant.hasTag("tree") ? "log" : undefined);
}

/** On a plant from when it is gathered until it has grown back. */
export class Picked extends Component {
  static readonly key: string = "picked";

  override derivedTags(): readonly string[] {
    return ["picked"];
  }

  override onAdd(): void {
    this.after(this.world.tuning.play.regrowTime, this.regrow);
  }

  regrow(): void {
    this.entity.removeComponent(Picked);
  }
}

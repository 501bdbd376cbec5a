import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

const YIELDS: readonly [prefab: RegExp, item: string][] = [
  [/^(grass|reeds)$/, "cutgrass"],
  [/^(sapling|sapling_moon|marsh_bush)$/, "twigs"],
  [/^berrybush/, "berries"],
  [/^carrot_planted$/, "carrot"],
  [/^red_mushroom$/, "red_cap"],
  [/^green_mushroom$/, "green_cap"],
  [/^blue_mushroom$/, "blue_cap"],
];

/** The prefab that gathering from a plant gives, if any. Every tree gives logs. */
export function yieldOf(plant: Entity): string | undefined {
  return YIELDS.find(([prefab]) => prefab.test(plant.prefab))?.[1] ?? (plant.hasTag("tree") ? "log" : undefined);
}

/** On a plant from when it is gathered until it has grown back. */
export class Picked extends Component {
  static readonly key = "picked";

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

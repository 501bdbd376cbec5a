import { Component } from "../engine/component.js";
import { playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import { useOne } from "../engine/stack.js";
import { Fueled } from "../fuel/fueled.js";

export class Cookable extends Component {
  static readonly key: string = "cookable";

  /** The prefab that it cooks to. */
  product = "ash";
}

/** Cooks items, as long as its entity is not out of fuel. */
export class Cooker extends Component {
  static readonly key: string = "cooker";

  override derivedTags(): readonly string[] {
    return ["cooker"];
  }

  canCook(item: Entity): boolean {
    item.assertPeer(this.entity, "cooker.canCook");
    return item.has(Cookable) && !this.entity.find(Fueled)?.isEmpty();
  }

  /** Replaces the item with its cooked form, at the cooker. Returns that, or undefined if it cannot cook it. */
  cookItem(item: Entity): Entity | undefined {
    this.guard("cookItem");
    if (!this.canCook(item)) return undefined;
    const { entity } = this;
    const cooked = this.world.spawn(item.get(Cookable).product, { x: entity.x, z: entity.z });
    useOne(item);
    playSound(entity, "cook");
    return cooked;
  }
}

import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

/** A carried item is out of the world: renderers skip it, and fire cannot reach it. */
const CARRIED_TAGS = ["INLIMBO", "fireimmune"];

/** The items that an entity carries, one to a slot. */
export class Inventory extends Component {
  static readonly key: string = "inventory";

  slots: readonly (Entity | undefined)[] = Array.from({ length: this.world.tuning.play.slots }, () => undefined);

  get full(): boolean {
    return !this.slots.includes(undefined);
  }

  override onRemove(): void {
    for (const item of this.slots) if (item) this.#release(item);
  }

  /** Puts an item in the first free slot. Returns false if there is none, or if the item is being carried. */
  give(item: Entity): boolean {
    this.guard("give");
    item.assertPeer(this.entity, "inventory.give");
    if (this.full || item.hasTag("INLIMBO")) return false;
    for (const tag of CARRIED_TAGS) item.addTag(tag);
    this.listen(item, "onremove", this.onItemRemoved);
    const free = this.slots.indexOf(undefined);
    this.slots = this.slots.map((other, slot) => (slot === free ? item : other));
    return true;
  }

  /** Puts a slot's item on the ground, and returns it. */
  drop(slot: number): Entity | undefined {
    this.guard("drop");
    const item = this.slots[slot];
    if (!item) return undefined;
    this.onItemRemoved(undefined, item);
    this.#release(item);
    return item;
  }

  /** @internal */
  onItemRemoved(_: undefined, item: Entity): void {
    this.unlisten(item, "onremove", this.onItemRemoved);
    this.slots = this.slots.map((other) => (other === item ? undefined : other));
  }

  #release(item: Entity): void {
    if (!item.isValid) return;
    for (const tag of CARRIED_TAGS) item.removeTag(tag);
    item.moveTo(this.entity.x, this.entity.z);
  }
}

import { Component, isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import type { EquipSlot } from "../rules/gear.js";
import { Equippable } from "./equippable.js";
import { hold, isGear, isHeld, release } from "./holding.js";
import { NAKED, Outfit } from "./outfit.js";

export type ItemPlace = "ground" | "carried" | "worn" | "stored";

/**
 * All that an entity holds: what it carries, one item to a slot, and what it wears. A held item is its child.
 * When the entity is removed, gear goes with it and anything else falls to the ground.
 *
 * @example
 * ```ts
 * const inventory = player.get(Inventory);
 * inventory.equip(world.spawn("winterhat"));
 * inventory.give(world.spawn("heatrock"));
 * ```
 */
export class Inventory extends Component {
  static readonly key: string = "inventory";
  static readonly handlers: Handlers<Inventory> = {
    onremove: (self) => {
      for (const item of self.items) if (!isGear(item)) self.#drop(item);
    },
  };

  #slots: readonly (Entity | undefined)[] = Array.from({ length: this.world.tuning.play.slots }, () => undefined);
  #worn = NAKED.items;
  #outfit = NAKED;

  /** Use `give` and `drop`. An assignment drops what it leaves out, and picks up what it adds from the ground. */
  get slots(): readonly (Entity | undefined)[] {
    return this.#slots;
  }
  set slots(value: readonly (Entity | undefined)[]) {
    if (!isLive(this)) {
      this.#slots = value;
      return;
    }
    for (const item of this.#slots) if (item && !value.includes(item)) this.#drop(item);
    for (const item of value) if (item) this.carry(item);
    this.#slots = value.map((item, slot) =>
      this.#slots.includes(item) && value.indexOf(item) === slot ? item : undefined,
    );
  }

  /** At most one item for each of head, body and hands. Assigning it is `unequip` and `equip`. */
  get worn(): readonly Entity[] {
    return this.#worn;
  }
  set worn(value: readonly Entity[]) {
    if (!isLive(this)) {
      this.#worn = value;
      return;
    }
    for (const item of this.#worn) if (!value.includes(item)) this.unequip(item);
    for (const item of value) this.equip(item);
  }

  get full(): boolean {
    return !this.slots.includes(undefined);
  }

  /** What is worn, then what is carried. */
  get items(): Entity[] {
    return [...this.worn, ...this.slots.filter((item) => item !== undefined)];
  }

  /** @internal */
  get outfit(): Outfit {
    if (this.#outfit.items !== this.#worn || this.#outfit.stale) this.#outfit = new Outfit(this.#worn);
    return this.#outfit;
  }

  override onRemove(): void {
    if (this.entity.isValid) for (const item of this.items) this.#drop(item);
  }

  wornOn(slot: EquipSlot): Entity | undefined {
    return this.worn.find((item) => item.find(Equippable)?.slot === slot);
  }

  holds(item: Entity): boolean {
    return this.worn.includes(item) || this.slots.includes(item);
  }

  /** Puts an item in the first free slot. Returns false if there is none, or if somebody holds the item. */
  give(item: Entity): boolean {
    this.guard("give");
    item.assertPeer(this.entity, "inventory.give");
    return !this.full && this.carry(item);
  }

  /** Like `give`, but adds a slot if none is free. */
  carry(item: Entity): boolean {
    this.guard("carry");
    item.assertPeer(this.entity, "inventory.carry");
    if (!isWithinGrasp(item)) return false;
    this.#take(item);
    this.#pocket(item);
    item.emit("onpickup", { owner: this.entity });
    return true;
  }

  /** Puts on an `Equippable` from the ground or from a slot. What it replaces is carried. Returns false if it cannot. */
  equip(item: Entity): boolean {
    this.guard("equip");
    item.assertPeer(this.entity, "inventory.equip");
    const slot = item.find(Equippable)?.slot;
    const carried = this.slots.includes(item);
    if (slot === undefined || !(carried || isWithinGrasp(item))) return false;
    const old = this.wornOn(slot);
    if (!carried) this.#take(item);
    this.#vacate(item);
    if (old) this.#stow(old);
    this.#worn = [...this.worn, item];
    // Listeners hear only now, when the inventory is in order again.
    const owner = this.entity;
    if (old) old.emit("unequipped", { owner });
    if (!carried && item.isValid) item.emit("onpickup", { owner });
    if (this.worn.includes(item)) item.emit("equipped", { owner });
    return true;
  }

  /** Takes off a worn item and carries it, in a new slot if none is free. Returns false if it is not worn. */
  unequip(item: Entity): boolean {
    this.guard("unequip");
    if (!this.worn.includes(item)) return false;
    this.#stow(item);
    item.emit("unequipped", { owner: this.entity });
    return true;
  }

  /** Puts a slot's item on the ground, and returns it. */
  drop(slot: number): Entity | undefined {
    this.guard("drop");
    const item = this.slots[slot];
    if (item) this.#drop(item);
    return item;
  }

  /** Puts an item on the ground, whether worn or carried. Returns false if it is neither. */
  dropItem(item: Entity): boolean {
    this.guard("dropItem");
    return this.#drop(item);
  }

  /** @internal */
  onItemRemoved(_: undefined, item: Entity): void {
    this.unlisten(item, "onremove", this.onItemRemoved);
    this.#vacate(item);
  }

  #take(item: Entity): void {
    hold(item, this.entity);
    this.listen(item, "onremove", this.onItemRemoved);
  }

  #pocket(item: Entity): void {
    const free = this.slots.indexOf(undefined);
    this.#slots = free < 0 ? [...this.slots, item] : this.slots.with(free, item);
  }

  #stow(item: Entity): void {
    this.#vacate(item);
    this.#pocket(item);
  }

  #vacate(item: Entity): void {
    if (this.worn.includes(item)) this.#worn = this.worn.filter((other) => other !== item);
    else this.#slots = this.slots.map((other) => (other === item ? undefined : other));
  }

  #drop(item: Entity): boolean {
    if (!this.holds(item)) return false;
    const wasWorn = this.worn.includes(item);
    this.onItemRemoved(undefined, item);
    if (wasWorn && item.isValid) item.emit("unequipped", { owner: this.entity });
    release(item, this.entity);
    return true;
  }
}

export const outfitOf = (wearer: Entity): Outfit => wearer.find(Inventory)?.outfit ?? NAKED;

export function placeOf(item: Entity): ItemPlace {
  if (!isHeld(item)) return "ground";
  const inventory = item.parent?.find(Inventory);
  if (inventory?.worn.includes(item)) return "worn";
  // In a snapshot from before gear, a carried item has no parent.
  return inventory || !item.parent ? "carried" : "stored";
}

function isWithinGrasp(item: Entity): boolean {
  const place = placeOf(item);
  return place === "ground" || place === "stored";
}

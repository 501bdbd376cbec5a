import { finite, nonNegative, oneOf, share } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import { type Drip, EQUIP_SLOTS, type EquipSlot } from "../rules/gear.js";
import { GEAR_TAGS, isHeld } from "./holding.js";

/**
 * An item that can be worn, and what it does for its wearer. In a pocket it does nothing.
 *
 * @example
 * ```ts
 * const scarf = world.spawn();
 * scarf.add(Equippable, { slot: "body", winter: 90 });
 * player.get(Inventory).equip(scarf);
 * ```
 */
export class Equippable extends Component {
  static readonly key: string = "emberwatch:equippable";

  #slot: EquipSlot = "hands";
  #winter = 0;
  #summer = 0;
  #waterproof = 0;
  #hungerRate = 1;
  #cools: number | undefined = undefined;
  #drip: Drip | undefined = undefined;
  #outfit: { stale: boolean } | undefined;

  /** It cannot change while somebody holds the item. */
  get slot(): EquipSlot {
    return this.#slot;
  }
  set slot(value: EquipSlot) {
    if (value !== this.#slot && isLive(this) && isHeld(this.entity))
      throw new RangeError(`equippable.slot: put ${this.entity} down first.`);
    this.#slot = oneOf("equippable.slot", value, EQUIP_SLOTS);
  }

  /** Insulation in cold air. */
  get winter(): number {
    return this.#winter;
  }
  set winter(value: number) {
    this.#winter = nonNegative("equippable.winter", value);
    this.#changed();
  }

  /** Insulation in warm air. */
  get summer(): number {
    return this.#summer;
  }
  set summer(value: number) {
    this.#summer = nonNegative("equippable.summer", value);
    this.#changed();
  }

  /** The share of the rain that it keeps off. */
  get waterproof(): number {
    return this.#waterproof;
  }
  set waterproof(value: number) {
    this.#waterproof = share("equippable.waterproof", value);
    this.#changed();
  }

  /** A factor on the wearer's loss of hunger. */
  get hungerRate(): number {
    return this.#hungerRate;
  }
  set hungerRate(value: number) {
    this.#hungerRate = nonNegative("equippable.hungerRate", value);
    this.#changed();
  }

  /** The temperature toward which it cools a wearer who is warmer. */
  get cools(): number | undefined {
    return this.#cools;
  }
  set cools(value: number | undefined) {
    this.#cools = value === undefined ? value : finite("equippable.cools", value);
    this.#changed();
  }

  get drip(): Drip | undefined {
    return this.#drip;
  }
  set drip(value: Drip | undefined) {
    if (value) finite("equippable.drip", value.rate + value.upTo);
    this.#drip = value;
    this.#changed();
  }

  override onRemove(): void {
    this.#changed();
  }

  override derivedTags(): readonly string[] {
    return GEAR_TAGS;
  }

  /** @internal The outfit is told when this piece changes. */
  joinOutfit(outfit: { stale: boolean }): void {
    this.#outfit = outfit;
  }

  #changed(): void {
    if (this.#outfit) this.#outfit.stale = true;
  }
}

import { nonNegative, whole } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { useOne } from "../engine/stack.js";
import { Fueled } from "../fuel/fueled.js";
import { GEAR_TAGS } from "../survival/holding.js";

export const needsSewing = (item: Entity): boolean => item.hasTag("needssewing");

/** Mends what is tagged `needssewing`: clothes, umbrellas and thermal stones. After its last use it is removed. */
export class Sewing extends Component {
  static readonly key: string = "emberwatch:sewing";

  #value = 0;
  #uses = 1;

  /** The fuel that one use gives back. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#value = nonNegative("sewing.value", value);
  }

  get uses(): number {
    return this.#uses;
  }
  set uses(value: number) {
    this.#uses = whole("sewing.uses", value, 1);
  }

  override derivedTags(): readonly string[] {
    return GEAR_TAGS;
  }

  /** Returns false, and spends nothing, if the item needs no sewing. */
  sew(item: Entity): boolean {
    this.guard("sew");
    item.assertPeer(this.entity, "sewing.sew");
    const fueled = item.find(Fueled);
    if (!fueled || !needsSewing(item)) return false;
    fueled.doDelta(this.#value);
    if (this.#uses > 1) this.#uses--;
    else if (this.attached) useOne(this.entity);
    return true;
  }
}

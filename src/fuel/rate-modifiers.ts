import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { Entity } from "../engine/entity.js";

interface Modifier {
  readonly source: Entity | string;
  readonly key: string;
  readonly value: number;
}

const NO_MODIFIERS: readonly Modifier[] = Object.freeze([]);

/** Factors on a `Fueled` entity's rate, one for each source and key. Reach it as `fueled.rateModifiers`. */
export class RateModifiers extends Component {
  static readonly key: string = "ratemodifiers";

  /** @internal */
  modifiers = NO_MODIFIERS;

  /** The product of all the factors. */
  get(): number {
    return this.modifiers.reduce((product, { value }) => product * value, 1);
  }

  /** A source that is an entity takes its factors with it when it is removed. */
  setModifier(source: Entity | string, value: number, key = ""): void {
    this.guard("setModifier");
    const modifier = { source, key, value: finite("A rate modifier", value) };
    if (source instanceof Entity) this.listen(source, "onremove", this.onSourceRemoved);
    this.modifiers = [...this.modifiers.filter((other) => other.source !== source || other.key !== key), modifier];
  }

  /** Without a key, removes all of the source's factors. */
  removeModifier(source: Entity | string, key?: string): void {
    this.guard("removeModifier");
    this.modifiers = this.modifiers.filter((other) => other.source !== source || other.key !== (key ?? other.key));
    if (source instanceof Entity && !this.modifiers.some((other) => other.source === source)) {
      this.unlisten(source, "onremove", this.onSourceRemoved);
    }
  }

  /** @internal */
  onSourceRemoved(_: undefined, source: Entity): void {
    this.removeModifier(source);
  }
}

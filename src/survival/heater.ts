import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { outdateNeighbourhoods } from "../engine/neighbourhood.js";

/** Warms those near it, or cools them when its heat is below 0. */
export class Heater extends Component {
  static readonly key: string = "heater";

  #heat = 0;

  get heat(): number {
    return this.#heat;
  }
  set heat(value: number) {
    const changed = finite("heater.heat", value) !== this.#heat;
    this.#heat = value;
    if (changed) outdateNeighbourhoods(this);
  }
}

/** What a heat store gives off. Its `heat` may be above 0 and still cool. */
export interface Radiance {
  readonly warms: boolean;
  readonly heat: number;
}

/** A heater that only gives back what it has taken, as a thermal stone does. It works in a pocket too. Keep its `heat` up to date. */
export abstract class HeatStore extends Heater {
  /** In the present air. Undefined while it does nothing. */
  abstract get radiance(): Radiance | undefined;
  /** Whether its `heat` is that of its `radiance`, as it is but for a moment after the air has changed. */
  get upToDate(): boolean {
    return this.heat === (this.radiance?.heat ?? 0);
  }
  /** How strongly it pulls on whoever carries it; the air pulls by 1. */
  abstract get carriedStrength(): number;
}

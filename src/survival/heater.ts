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

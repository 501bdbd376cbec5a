import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";

/** Warms those near it, or cools them when its heat is below 0. */
export class Heater extends Component {
  static readonly key = "heater";

  #heat = 0;

  get heat(): number {
    return this.#heat;
  }
  set heat(value: number) {
    this.#heat = finite("heater.heat", value);
  }
}

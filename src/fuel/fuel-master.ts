import { nonNegative } from "../engine/checks.js";
import { Component } from "../engine/component.js";

/** A doer whose fuel goes further. */
export class FuelMaster extends Component {
  static readonly key: string = "fuelmaster";

  #bonusMult = 1;

  get bonusMult(): number {
    return this.#bonusMult;
  }
  set bonusMult(value: number) {
    this.#bonusMult = nonNegative("fuelmaster.bonusMult", value);
  }
}

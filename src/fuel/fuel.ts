import { nonNegative } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { FuelType } from "../rules/fuel-types.js";

/** Something that a `Fueled` entity can take. It gives less while its entity is tagged `wet`. */
export abstract class FuelSource extends Component {
  fuelType: FuelType = "BURNABLE";
  #fuelValue = 1;

  get fuelValue(): number {
    return this.#fuelValue;
  }
  set fuelValue(value: number) {
    this.#fuelValue = nonNegative("fuelValue", value);
  }
}

/** An item that is used up as fuel. */
export class Fuel extends FuelSource {
  static readonly key: string = "fuel";
}

/** A doer that gives fuel without an item, and is not used up. */
export class Fueler extends FuelSource {
  static readonly key: string = "fueler";
}

import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { easeIn, halved } from "../engine/curves.js";
import { clamp } from "../engine/math.js";
import { airAround } from "./air.js";
import { Equippable } from "./equippable.js";
import { waterproofnessOf, wornBy } from "./outfit.js";

/** Past so many halvings, evaporation is too small to count. */
const MOST_HALVINGS = 30;

/** Lets a body get wet in the rain, and dry in the air or by a fire. Being wet chills it. */
export class Wetness extends Component {
  static readonly key: string = "emberwatch:wetness";

  /** @internal How much of the flames around reached the body when its temperature last moved, from 0 to 1. */
  warmthFelt = 0;
  #current = 0;
  readonly #figures = this.world.tuning.wetness;

  /** From 0 to 100. What is assigned is brought within that. */
  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    this.#current = clamp(finite("wetness.current", value), 0, this.#figures.max);
  }

  /** The share of the rain that clothes and shade keep off, from 0 to 1. */
  get waterproofness(): number {
    return waterproofnessOf(this.entity);
  }

  override onAdd(): void {
    this.startUpdating();
  }

  getPercent(): number {
    return this.#current / this.#figures.max;
  }

  override onUpdate(dt: number): void {
    const { rain } = this.world.weather;
    const { soakRate, max } = this.#figures;
    const soaking = rain > 0 ? soakRate * easeIn(rain) * (1 - this.waterproofness) : 0;
    const drying = soaking > 0 ? 0 : this.#drying(airAround(this.entity));
    this.#current = clamp(this.#current + (soaking + this.#dripping(drying) - drying) * dt, 0, max);
  }

  #drying(air: number): number {
    const figures = this.#figures;
    const byFire = this.#current > figures.drenchedPoint ? figures.drenchedFireDrying : figures.fireDrying;
    const rate = this.warmthFelt * byFire + air / figures.degreesPerDrying + this.#evaporation();
    return clamp(rate, 0, figures.fastestDrying);
  }

  #evaporation(): number {
    if (this.#current === 0) return 0;
    const { max, evaporationHalving, evaporationOffset } = this.#figures;
    return halved(Math.min((max - this.#current) / evaporationHalving, MOST_HALVINGS)) - evaporationOffset;
  }

  #dripping(drying: number): number {
    let total = 0;
    for (const item of wornBy(this.entity)) {
      const drip = item.find(Equippable)?.drip;
      if (drip) total += this.#current >= drip.upTo ? Math.min(drip.rate, drying) : drip.rate;
    }
    return total > this.#figures.leastDrip ? total : 0;
  }
}

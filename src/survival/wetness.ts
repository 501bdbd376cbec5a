import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { easeIn, halved } from "../engine/curves.js";
import type { Entity } from "../engine/entity.js";
import { clamp } from "../engine/math.js";
import type { Drip } from "../rules/gear.js";
import { airAround } from "./air.js";
import { outfitOf } from "./inventory.js";
import { Shade } from "./shade.js";

/** Past so many halvings, evaporation is too small to count. */
const MOST_HALVINGS = 30;

/** The share of the rain that clothes and shade keep off, from 0 to 1. */
export function waterproofnessOf(body: Entity): number {
  const shade = body.find(Shade)?.sheltered ? body.world.tuning.shade.waterproof : 0;
  return Math.min(1, outfitOf(body).waterproof + shade);
}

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

  override onUpdate(dt: number): void {
    const { rain } = this.world.weather;
    const { drips } = outfitOf(this.entity);
    if (this.#current === 0 && rain === 0 && drips.length === 0) return;
    const { soakRate, max } = this.#figures;
    const soaking = rain > 0 ? soakRate * easeIn(rain) * (1 - this.waterproofness) : 0;
    const drying = soaking > 0 ? 0 : this.#drying(airAround(this.entity));
    this.#current = clamp(this.#current + (soaking + this.#dripping(drips, drying) - drying) * dt, 0, max);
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

  #dripping(drips: readonly Drip[], drying: number): number {
    let total = 0;
    for (const { rate, upTo } of drips) total += this.#current >= upTo ? Math.min(rate, drying) : rate;
    return total > this.#figures.leastDrip ? total : 0;
  }
}

import { finite, nonNegative, positive } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { clamp } from "../engine/math.js";
import { Health } from "./health.js";

/** A stomach that empties steadily, and hurts once it is empty. */
export class Hunger extends Component {
  static readonly key = "hunger";

  #max = this.world.tuning.player.hunger;
  #current = this.#max;

  get max(): number {
    return this.#max;
  }
  set max(value: number) {
    this.#max = positive("hunger.max", value);
  }

  /** Setting it tells nobody; `doDelta` does. */
  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    this.#current = nonNegative("hunger.current", value);
  }

  get starving(): boolean {
    return this.#current === 0;
  }

  override onAdd(): void {
    this.every(this.world.tuning.hunger.period, this.drain);
  }

  getPercent(): number {
    return Math.min(1, this.#current / this.#max);
  }

  doDelta(amount: number): void {
    this.guard("doDelta");
    const wasStarving = this.starving;
    this.#current = clamp(this.#current + finite("A change of hunger", amount), 0, this.#max);
    if (this.starving !== wasStarving) this.emit(this.starving ? "startstarving" : "stopstarving");
  }

  /** @internal */
  drain(): void {
    const { period, drainRate, hurtRate } = this.world.tuning.hunger;
    if (this.starving) this.entity.find(Health)?.doDelta(-hurtRate * period, "hunger");
    else this.doDelta(-drainRate * period);
  }
}

import { finite, nonNegative, positive } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import { clamp } from "../engine/math.js";
import { Health } from "./health.js";
import { outfitOf } from "./inventory.js";

/** A stomach that empties steadily, and hurts once it is empty. */
export class Hunger extends Component {
  static readonly key: string = "hunger";

  #max = this.world.tuning.player.hunger;
  #current = this.#max;

  get max(): number {
    return this.#max;
  }
  set max(value: number) {
    if (positive("hunger.max", value) < this.#max) this.#current = Math.min(this.#current, value);
    this.#max = value;
  }

  /** Use `doDelta`. An assignment starts and stops starving too, and what is over `max` goes on the next tick. */
  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    nonNegative("hunger.current", value);
    if (!isLive(this)) {
      this.#current = value;
      return;
    }
    if (value > this.#max) this.after(0, this.settle);
    this.#set(value);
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
    this.#set(clamp(this.#current + finite("A change of hunger", amount), 0, this.#max));
  }

  /** @internal */
  drain(): void {
    const { period, drainRate, hurtRate } = this.world.tuning.hunger;
    if (this.starving) this.entity.find(Health)?.doDelta(-hurtRate * period, "hunger");
    else this.doDelta(-drainRate * period * outfitOf(this.entity).hungerRate);
  }

  /** @internal Follows up an assignment. */
  settle(): void {
    this.doDelta(0);
  }

  #set(value: number): void {
    const wasStarving = this.starving;
    this.#current = value;
    if (this.starving !== wasStarving) this.emit(this.starving ? "startstarving" : "stopstarving");
  }
}

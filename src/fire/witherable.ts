import { nonNegative } from "../engine/checks.js";
import { dueTick, TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive } from "../engine/component.js";
import { airAround } from "../survival/air.js";

/** A plant that withers in dry heat, and recovers in cool air or rain. */
export class Witherable extends Component {
  static readonly key: string = "witherable";

  /** The air temperature above which it withers. */
  witherPoint = 0;
  /** The air temperature below which it recovers. */
  recoveryPoint = 0;
  /** A fertilized plant never withers. */
  fertilized = false;
  /** A crop that has withered stays so. */
  recovers = true;
  #withered = false;
  #protected = false;

  /** Use `wither` and `protect`. Assigning true is `wither`, and false recovers it. */
  get withered(): boolean {
    return this.#withered;
  }
  set withered(value: boolean) {
    if (!isLive(this)) this.#withered = value;
    else if (value) this.wither();
    else if (this.#withered) this.#recover();
  }

  /** Use `protect`. Assigning true protects it until false is assigned. */
  get protected(): boolean {
    return this.#protected;
  }
  set protected(value: boolean) {
    const changed = value !== this.#protected;
    this.#protected = value;
    if (!changed || !isLive(this)) return;
    for (const timer of [this.check, this.endPause, this.endProtection]) this.cancel(timer);
    if (!value) this.endPause();
    else if (this.#withered && this.recovers) this.#recover();
  }

  /** Seconds of protection left. Known on the master only. */
  get protectionLeft(): number {
    return this.timeUntil(this.endProtection) ?? 0;
  }

  override derivedTags(): readonly string[] {
    return this.withered ? ["witherable", "withered"] : ["witherable"];
  }

  override onAdd(): void {
    const { witherPoint, recoveryPoint, wait } = this.world.tuning.wither;
    this.witherPoint = this.entity.randomWholeIn(witherPoint);
    this.recoveryPoint = this.entity.randomWholeIn(recoveryPoint);
    this.after(TICK_LENGTH + this.entity.randomWholeIn(wait), this.check);
  }

  /** Withers it whatever the weather, unless it is protected or fertilized. */
  wither(): void {
    this.guard("wither");
    if (this.withered || this.protected || this.fertilized) return;
    this.#withered = true;
    this.#pause(this.world.tuning.wither.witheredPause);
    this.emit("withered");
  }

  /** Recovers it at once and keeps it from withering. Protection that would last longer is kept. */
  protect(seconds: number): void {
    this.guard("protect");
    const until = dueTick(this.entity.world.currentTick, nonNegative("A time of protection", seconds));
    if (until <= (this.dueTickOf(this.endProtection) ?? 0)) return;
    this.#protected = true;
    this.cancel(this.check);
    this.cancel(this.endPause);
    this.after(seconds, this.endProtection);
    if (this.withered && this.recovers) this.#recover();
  }

  /** Rain ends the long pause that follows withering. */
  onRainStart(): void {
    if (!this.withered || this.dueTickOf(this.endPause) === undefined) return;
    this.cancel(this.endPause);
    this.endPause();
  }

  /** @internal */
  check(): void {
    const { rain } = this.entity.world.weather;
    const temperature = airAround(this.entity);
    if (!this.withered && !this.fertilized && rain === 0 && temperature > this.witherPoint) {
      this.wither();
    } else if (this.withered && this.recovers && (rain > 0 || temperature < this.recoveryPoint)) {
      this.#pause(this.world.tuning.wither.recoveredPause);
      this.#recover();
    } else {
      this.endPause();
    }
  }

  /** @internal */
  endPause(): void {
    this.after(this.entity.randomWholeIn(this.entity.world.tuning.wither.wait), this.check);
  }

  /** @internal */
  endProtection(): void {
    this.#protected = false;
    this.endPause();
  }

  #pause(seconds: number): void {
    this.cancel(this.check);
    this.after(seconds, this.endPause);
  }

  #recover(): void {
    this.#withered = false;
    this.emit("rejuvenated");
  }
}

import { finite, nonNegative } from "../engine/checks.js";
import { dueTick, TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive, routineOf } from "../engine/component.js";
import { drawAt } from "../engine/random.js";
import { airAround, ColdSpots } from "../survival/air.js";

/** A plant that withers in dry heat, and recovers in cool air or rain. */
export class Witherable extends Component {
  static readonly key: string = "witherable";
  /** @internal */
  static readonly routines = [Witherable.prototype.check, Witherable.prototype.endProtection];

  #witherPoint = 0;
  #recoveryPoint = 0;
  #fertilized = false;
  #recovers = true;
  #withered = false;
  #protected = false;

  /** The air temperature above which it withers. */
  get witherPoint(): number {
    return this.#witherPoint;
  }
  set witherPoint(value: number) {
    this.#witherPoint = finite("witherable.witherPoint", value);
    this.#rouse();
  }

  /** The air temperature below which it recovers. */
  get recoveryPoint(): number {
    return this.#recoveryPoint;
  }
  set recoveryPoint(value: number) {
    this.#recoveryPoint = finite("witherable.recoveryPoint", value);
    this.#rouse();
  }

  /** A fertilized plant never withers. */
  get fertilized(): boolean {
    return this.#fertilized;
  }
  set fertilized(value: boolean) {
    this.#fertilized = value;
    this.#rouse();
  }

  /** A crop that has withered stays so. */
  get recovers(): boolean {
    return this.#recovers;
  }
  set recovers(value: boolean) {
    this.#recovers = value;
    this.#rouse();
  }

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
    if (!value) this.endProtection();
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
    if (!this.#protected) {
      this.cancel(this.check);
      this.cancel(this.endPause);
    }
    this.#protected = true;
    this.after(seconds, this.endProtection);
    if (this.withered && this.recovers) this.#recover();
  }

  /** Rain ends the long pause that follows withering. */
  onRainStart(): void {
    if (!this.withered) return;
    this.#rouse();
    if (this.dueTickOf(this.endPause) === undefined) return;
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
      this.#rest();
    }
  }

  /** @internal */
  endPause(): void {
    this.after(this.#waitFrom(this.entity.world.currentTick), this.check);
  }

  /** @internal */
  endProtection(): void {
    this.#protected = false;
    this.entity.world.grid.stir(this.entity);
    this.endPause();
  }

  /** Under a calendar a wait goes by the tick on which it begins, so that a plant at rest has no draws to make. */
  #waitFrom(tick: number): number {
    const { entity } = this;
    const { weatherSource, roll, tuning } = entity.world;
    const { wait } = tuning.wither;
    if (weatherSource === undefined) return entity.randomWholeIn(wait);
    return wait[0] + Math.floor((roll ?? drawAt(entity.streamKey, tick)) * (wait[1] - wait[0] + 1));
  }

  /** Leaves out the checks that a calendar says will find nothing to do. */
  #rest(): void {
    const { weatherSource, root, tuning, currentTick } = this.entity.world;
    if (weatherSource === undefined) return;
    const low = this.#withered && this.#recovers ? this.#recoveryPoint : -Infinity;
    const high = this.#withered || this.#fertilized ? Infinity : this.#witherPoint;
    const cold = tuning.crystaleyezer.temperature;
    if (root.has(ColdSpots) && (cold < low || cold > high)) return;
    const until = weatherSource.staysWithinUntil(low, high);
    if (until > currentTick) routineOf(this, this.check)?.rest(until, (due) => dueTick(due, this.#waitFrom(due)));
  }

  #rouse(): void {
    routineOf(this, this.check)?.rouse();
  }

  #pause(seconds: number): void {
    this.cancel(this.check);
    this.after(seconds, this.endPause);
  }

  #recover(): void {
    this.#withered = false;
    this.#rouse();
    this.emit("rejuvenated");
  }
}

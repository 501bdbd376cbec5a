import { finite, nonNegative, positive } from "../engine/checks.js";
import type { Entity } from "../engine/entity.js";
import type { FuelType } from "../rules/fuel-types.js";
import { Fuel, Fueler, type FuelSource } from "./fuel.js";
import { FuelMaster } from "./fuel-master.js";
import { FuelTank } from "./fuel-tank.js";
import { RateModifiers } from "./rate-modifiers.js";

const sourceOf = (entity: Entity): FuelSource | undefined => entity.find(Fuel) ?? entity.find(Fueler);

/**
 * Holds fuel, burns it over time and takes more from items.
 *
 * @example
 * ```ts
 * const fueled = world.spawn().add(Fueled);
 * fueled.initializeFuelLevel(60);
 * fueled.startConsuming();
 * ```
 */
export class Fueled extends FuelTank {
  static readonly key = "fueled";
  static readonly stage = "frame";

  consuming = false;
  accepting = false;
  fuelType: FuelType = "BURNABLE";
  secondaryFuelType: FuelType | undefined = undefined;
  noSewing = false;
  /** Runs after each consumption tick. */
  updateFn: ((inst: Entity) => void) | undefined = undefined;
  canTakeFuelItemFn: ((inst: Entity, item: Entity, doer: Entity | undefined) => boolean) | undefined = undefined;
  /** A factor on an item's fuel value. */
  multFn: ((inst: Entity, item: Entity) => number) | undefined = undefined;
  /** Runs while the item still exists. */
  onTakeFuelItemFn: ((inst: Entity, item: Entity, fuelValue: number, doer: Entity | undefined) => void) | undefined =
    undefined;
  /** Runs once the item is gone. */
  onTakeFuelFn: ((inst: Entity, fuelValue: number) => void) | undefined = undefined;
  /** The period that the running timer was started with. */
  private runningPeriod = 1;
  /** Seconds of fuel that the next frame takes. */
  private firstCharge = 0;
  #rate = 1;
  #period = 1;
  #bonusMult = 1;
  #firstPeriod: number | undefined;
  #firstPeriodFull: number | undefined;

  /** Fuel burnt each second, before the modifiers. */
  get rate(): number {
    return this.#rate;
  }
  set rate(value: number) {
    this.#rate = finite("fueled.rate", value);
  }

  /** Seconds between consumption ticks. A change counts from the next `startConsuming`. */
  get period(): number {
    return this.#period;
  }
  set period(value: number) {
    this.#period = positive("fueled.period", value);
  }

  /** A factor on every item's fuel value. */
  get bonusMult(): number {
    return this.#bonusMult;
  }
  set bonusMult(value: number) {
    this.#bonusMult = nonNegative("fueled.bonusMult", value);
  }

  /** Seconds of fuel that starting costs, once. */
  get firstPeriod(): number | undefined {
    return this.#firstPeriod;
  }
  set firstPeriod(value: number | undefined) {
    this.#firstPeriod = value === undefined ? value : nonNegative("fueled.firstPeriod", value);
  }

  /** Takes the place of `firstPeriod` when starting full. */
  get firstPeriodFull(): number | undefined {
    return this.#firstPeriodFull;
  }
  set firstPeriodFull(value: number | undefined) {
    this.#firstPeriodFull = value === undefined ? value : nonNegative("fueled.firstPeriodFull", value);
  }

  get rateModifiers(): RateModifiers {
    return this.entity.get(RateModifiers);
  }

  /** Fuel burnt each second while consuming, with the modifiers. */
  get effectiveRate(): number {
    return this.#rate * (this.entity.find(RateModifiers)?.get() ?? 1);
  }

  /** Whether wear on it is mended by sewing. */
  get sewable(): boolean {
    return !this.noSewing && (this.fuelType === "USAGE" || this.secondaryFuelType === "USAGE");
  }

  override onAdd(): void {
    this.entity.add(RateModifiers);
  }

  override onRemove(): void {
    if (this.entity.isValid) this.entity.removeComponent(RateModifiers);
  }

  override derivedTags(): readonly string[] {
    const tags: string[] = [];
    const { accepting, fuelType, secondaryFuelType } = this;
    if (accepting && fuelType !== "USAGE") tags.push(`${fuelType}_fueled`);
    if (accepting && secondaryFuelType !== undefined && secondaryFuelType !== "USAGE")
      tags.push(`${secondaryFuelType}_fueled`);
    if (this.sewable && !this.isFull()) tags.push("needssewing");
    if (this.isEmpty()) tags.push("fueldepleted");
    return tags;
  }

  startConsuming(): void {
    this.guard("startConsuming");
    this.consuming = true;
    if (this.dueTickOf(this.consume) !== undefined) return;
    this.runningPeriod = this.#period;
    this.every(this.#period, this.consume);
    const charge = (this.isFull() ? this.#firstPeriodFull : undefined) ?? this.#firstPeriod;
    if (charge === undefined) return;
    this.firstCharge = charge;
    this.startUpdating();
  }

  stopConsuming(): void {
    this.guard("stopConsuming");
    this.#stop();
  }

  /** One consumption tick of `dt` seconds. */
  doUpdate(dt: number): void {
    this.guard("doUpdate");
    nonNegative("A time step", dt);
    if (this.consuming) this.doDelta(-dt * this.effectiveRate);
    if (this.isEmpty()) this.#stop();
    this.emitLocal("fuelconsumed");
    if (this.updateFn && this.attached) this.updateFn(this.entity);
  }

  override onUpdate(): void {
    this.stopUpdating();
    this.doUpdate(this.firstCharge);
  }

  canAcceptFuelItem(item: Entity, doer?: Entity): boolean {
    item.assertPeer(this.entity, "fueled.canAcceptFuelItem");
    const type = sourceOf(item)?.fuelType;
    const suits = type !== undefined && (type === this.fuelType || type === this.secondaryFuelType);
    return (
      this.accepting && suits && item !== this.entity && (this.canTakeFuelItemFn?.(this.entity, item, doer) ?? true)
    );
  }

  /**
   * Burns an item, which is removed. With no item, a doer that is a `Fueler` gives the fuel and stays.
   * Returns false, and changes nothing, if the fuel is refused.
   */
  takeFuelItem(item: Entity | undefined, doer?: Entity): boolean {
    this.guard("takeFuelItem");
    item?.assertPeer(this.entity, "fueled.takeFuelItem");
    doer?.assertPeer(this.entity, "fueled.takeFuelItem");
    const giver = item ?? (doer?.has(Fueler) ? doer : undefined);
    if (!giver || !this.canAcceptFuelItem(giver, doer)) return false;
    const fuelValue = this.#valueOf(giver, doer);
    this.doDelta(fuelValue, doer);
    if (item?.isValid) item.emit("fueltaken", { taker: this.entity });
    if (this.attached) this.onTakeFuelItemFn?.(this.entity, giver, fuelValue, doer);
    item?.remove();
    if (this.attached) this.onTakeFuelFn?.(this.entity, fuelValue);
    this.emit("takefuel", { fuelValue });
    return true;
  }

  getDebugString(): string {
    const level = `${this.currentFuel.toFixed(2)}/${this.maxFuel.toFixed(2)}`;
    const pace = `(-${this.effectiveRate.toFixed(2)}, -${this.getPercent().toFixed(2)})`;
    const section = `${this.getCurrentSection()}/${this.sections} ${this.getSectionPercent().toFixed(2)}`;
    return `${this.consuming ? "ON" : "OFF"} ${level} ${pace} : section ${section}`;
  }

  private consume(): void {
    this.doUpdate(this.runningPeriod);
  }

  #stop(): void {
    this.consuming = false;
    this.cancel(this.consume);
    this.stopUpdating();
  }

  #valueOf(giver: Entity, doer: Entity | undefined): number {
    const value = sourceOf(giver)?.fuelValue ?? 0;
    const custom = finite("The result of fueled.multFn", this.multFn?.(this.entity, giver) ?? 1);
    const wetness = giver.hasTag("wet") ? this.world.tuning.fueled.wetFactor : 1;
    return value * this.#bonusMult * custom * wetness * (doer?.find(FuelMaster)?.bonusMult ?? 1);
  }
}

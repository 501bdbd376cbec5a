import { finite, nonNegative, positive, share, whole } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { clamp } from "../engine/math.js";
import { useOne } from "../engine/stack.js";
import type { FuelType } from "../rules/fuel-types.js";
import { Fuel, Fueler, type FuelSource } from "./fuel.js";
import { FuelMaster } from "./fuel-master.js";
import { RateModifiers } from "./rate-modifiers.js";

export type SectionCallback = (newSection: number, oldSection: number, inst: Entity, doer: Entity | undefined) => void;
export type ThresholdCallback = (direction: "up" | "down", inst: Entity) => void;

/** The game's save record; there is none for a full tank. */
export interface FueledRecord {
  fuel?: number;
}

const NO_THRESHOLDS = Object.freeze([]);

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
export class Fueled extends Component {
  static readonly key: string = "fueled";
  static readonly stage = "frame";

  sectionFn: SectionCallback | undefined = undefined;
  depleted: ((inst: Entity) => void) | undefined = undefined;
  /** @internal */
  thresholds: readonly { percent: number; callback: ThresholdCallback }[] = NO_THRESHOLDS;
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
  /** @internal The period that the running timer was started with. */
  runningPeriod = 1;
  /** @internal Seconds of fuel that the next frame takes. */
  firstCharge = 0;
  /** @internal The percentage before an assignment that listeners have yet to hear of. */
  assignedFrom: number | undefined = undefined;
  #consuming = false;
  #maxFuel = 0;
  #currentFuel = 0;
  #sections = 1;
  #rate = 1;
  #period = 1;
  #bonusMult = 1;
  #firstPeriod: number | undefined;
  #firstPeriodFull: number | undefined;

  /** Use `startConsuming` and `stopConsuming`. Assigning true starts it too; assigning false only holds the fuel. */
  get consuming(): boolean {
    return this.#consuming;
  }
  set consuming(value: boolean) {
    if (value && isLive(this)) this.startConsuming();
    else this.#consuming = value;
  }

  /** Lowering it spills what no longer fits. The next tick announces a spill, and any threshold that was crossed. */
  get maxFuel(): number {
    return this.#maxFuel;
  }
  set maxFuel(value: number) {
    const lowered = nonNegative("fueled.maxFuel", value) < this.#maxFuel;
    this.#assign(lowered ? Math.min(this.#currentFuel, value) : this.#currentFuel, value);
  }

  /**
   * Use `doDelta`, `setPercent` or `initializeFuelLevel`, which take effect at once. After an assignment it is the
   * next tick that spills what is over `maxFuel` and tells the listeners, so that a fire goes out or grows.
   */
  get currentFuel(): number {
    return this.#currentFuel;
  }
  set currentFuel(value: number) {
    this.#assign(nonNegative("fueled.currentFuel", value), this.#maxFuel);
  }

  get sections(): number {
    return this.#sections;
  }
  set sections(value: number) {
    this.#sections = whole("fueled.sections", value, 1);
  }

  /** Fuel burnt each second, before the modifiers. A hearth sets its own from the rain: use `rateModifiers` there. */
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

  isEmpty(): boolean {
    return this.#currentFuel <= 0;
  }

  isFull(): boolean {
    return this.#currentFuel >= this.#maxFuel;
  }

  /** From 0 to 1. */
  getPercent(): number {
    return this.#maxFuel > 0 ? Math.min(1, this.#currentFuel / this.#maxFuel) : 0;
  }

  /** From 1 to `sections`, or 0 when empty. */
  getCurrentSection(): number {
    return this.#sectionOf(this.getPercent());
  }

  /** How full the present section is, from 0 to 1. */
  getSectionPercent(): number {
    const percent = this.getPercent();
    return percent * this.#sections - this.#sectionOf(percent) + 1;
  }

  /** Tells nobody, even if the section changes. */
  setSections(sections: number): void {
    this.guard("setSections");
    this.sections = sections;
  }

  setSectionCallback(callback: SectionCallback | undefined): void {
    this.guard("setSectionCallback");
    this.sectionFn = callback;
  }

  setDepletedFn(callback: ((inst: Entity) => void) | undefined): void {
    this.guard("setDepletedFn");
    this.depleted = callback;
  }

  /** Calls back when the percentage falls to `percent` or below, and when it rises above it or to full, by any means. */
  addThreshold(percent: number, callback: ThresholdCallback): void {
    this.guard("addThreshold");
    this.thresholds = [...this.thresholds, { percent: share("A threshold", percent), callback }];
  }

  /** Adds or takes fuel, within 0 and `maxFuel`. */
  doDelta(amount: number, doer?: Entity): void {
    this.guard("doDelta");
    finite("A change of fuel", amount);
    doer?.assertPeer(this.entity, "fueled.doDelta");
    this.#change(clamp(this.#currentFuel + amount, 0, this.#maxFuel), this.#maxFuel, doer, true);
    if (this.entity.isHeard("percentusedchange")) this.emit("percentusedchange", { percent: this.getPercent() });
  }

  setPercent(percent: number): void {
    this.guard("setPercent");
    this.doDelta(finite("A share of fuel", percent) * this.#maxFuel - this.#currentFuel);
  }

  makeEmpty(): void {
    this.guard("makeEmpty");
    if (!this.isEmpty()) this.doDelta(-this.#currentFuel);
  }

  /** Sets the level, raising `maxFuel` to fit. Only thresholds and a change of section are announced. */
  initializeFuelLevel(fuel: number): void {
    this.guard("initializeFuelLevel");
    this.#change(nonNegative("A fuel level", fuel), Math.max(this.#maxFuel, fuel), undefined, false);
  }

  startConsuming(): void {
    this.guard("startConsuming");
    this.#consuming = true;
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
    if (this.#consuming) this.doDelta(-dt * this.effectiveRate);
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
    if (item) useOne(item);
    if (this.attached) this.onTakeFuelFn?.(this.entity, fuelValue);
    this.emit("takefuel", { fuelValue });
    return true;
  }

  onSave(): FueledRecord | undefined {
    return this.#currentFuel === this.#maxFuel ? undefined : { fuel: this.#currentFuel };
  }

  onLoad(record: FueledRecord | undefined): void {
    if (record?.fuel !== undefined) this.initializeFuelLevel(Math.max(0, record.fuel));
  }

  getDebugString(): string {
    const level = `${this.currentFuel.toFixed(2)}/${this.maxFuel.toFixed(2)}`;
    const pace = `(-${this.effectiveRate.toFixed(2)}, -${this.getPercent().toFixed(2)})`;
    const section = `${this.getCurrentSection()}/${this.sections} ${this.getSectionPercent().toFixed(2)}`;
    return `${this.consuming ? "ON" : "OFF"} ${level} ${pace} : section ${section}`;
  }

  /** @internal */
  consume(): void {
    this.doUpdate(this.runningPeriod);
  }

  /** @internal Follows up an assignment. */
  settle(): void {
    if (this.assignedFrom !== undefined || this.#currentFuel > this.#maxFuel) this.doDelta(0);
  }

  /** An assignment that nobody listens for is part of setting up, and is never announced. */
  #assign(fuel: number, maxFuel: number): void {
    const before = this.getPercent();
    const matters = fuel !== this.#currentFuel || this.thresholds.length > 0;
    this.#currentFuel = fuel;
    this.#maxFuel = maxFuel;
    const moved = matters && this.getPercent() !== before;
    if (!(moved || fuel > maxFuel) || !isLive(this)) return;
    if (moved && this.#hasListeners()) this.assignedFrom ??= before;
    if (this.assignedFrom !== undefined || fuel > maxFuel) this.after(0, this.settle);
  }

  #hasListeners(): boolean {
    const { entity, sectionFn, depleted, thresholds } = this;
    if (sectionFn || depleted || thresholds.length > 0) return true;
    return entity.hasListeners("onfueldsectionchanged") || entity.hasListeners("percentusedchange");
  }

  /** Announces an assignment that is waiting along with the change. */
  #change(fuel: number, maxFuel: number, doer: Entity | undefined, mayDeplete: boolean): void {
    const { assignedFrom } = this;
    const oldPercent = this.getPercent();
    let oldSection = this.#sectionOf(oldPercent);
    this.#currentFuel = fuel;
    this.#maxFuel = maxFuel;
    const newPercent = this.getPercent();
    const newSection = this.#sectionOf(newPercent);
    if (assignedFrom !== undefined) {
      this.assignedFrom = undefined;
      if (oldSection === newSection) oldSection = assignedFrom === 0 ? 0 : this.#sectionAt(assignedFrom);
    }
    if (newSection !== oldSection) {
      this.sectionFn?.(newSection, oldSection, this.entity, doer);
      this.emit("onfueldsectionchanged", { newSection, oldSection, doer });
      if (mayDeplete && this.isEmpty() && this.attached) this.depleted?.(this.entity);
    }
    if (this.thresholds.length === 0) return;
    if (assignedFrom !== undefined) this.#announceThresholds(assignedFrom, oldPercent);
    this.#announceThresholds(oldPercent, newPercent);
  }

  /** Takes the present percentage from a caller that has it already. */
  #sectionOf(percent: number): number {
    return this.isEmpty() ? 0 : this.#sectionAt(percent);
  }

  /** For a tank that is not empty. */
  #sectionAt(percent: number): number {
    return Math.min(Math.floor(percent * this.#sections) + 1, this.#sections);
  }

  #announceThresholds(from: number, to: number): void {
    for (const { percent, callback } of this.thresholds) {
      const above = to > percent || to === 1;
      if (above !== (from > percent || from === 1) && this.attached) callback(above ? "up" : "down", this.entity);
    }
  }

  #stop(): void {
    this.#consuming = false;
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

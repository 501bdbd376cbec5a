import { finite, nonNegative, share, whole } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { clamp } from "../engine/math.js";

export type SectionCallback = (newSection: number, oldSection: number, inst: Entity, doer: Entity | undefined) => void;
export type ThresholdCallback = (direction: "up" | "down", inst: Entity) => void;

/** The game's save record; there is none for a full tank. */
export interface FueledRecord {
  fuel?: number;
}

/** The half of `Fueled` that holds a level and tells of its changes. */
export abstract class FuelTank extends Component {
  #maxFuel = 0;
  #currentFuel = 0;
  #sections = 1;
  sectionFn: SectionCallback | undefined = undefined;
  depleted: ((inst: Entity) => void) | undefined = undefined;
  private thresholds: readonly { percent: number; callback: ThresholdCallback }[] = [];

  get maxFuel(): number {
    return this.#maxFuel;
  }
  set maxFuel(value: number) {
    this.#maxFuel = nonNegative("fueled.maxFuel", value);
  }

  /** Setting it tells nobody; `doDelta` and `initializeFuelLevel` do. */
  get currentFuel(): number {
    return this.#currentFuel;
  }
  set currentFuel(value: number) {
    this.#currentFuel = nonNegative("fueled.currentFuel", value);
  }

  get sections(): number {
    return this.#sections;
  }
  set sections(value: number) {
    this.#sections = whole("fueled.sections", value, 1);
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
    return this.isEmpty() ? 0 : Math.min(Math.floor(this.getPercent() * this.#sections) + 1, this.#sections);
  }

  /** How full the present section is, from 0 to 1. */
  getSectionPercent(): number {
    return this.getPercent() * this.#sections - this.getCurrentSection() + 1;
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

  /** Calls back when the percentage falls to `percent` or below, and when it rises above it or to full. */
  addThreshold(percent: number, callback: ThresholdCallback): void {
    this.guard("addThreshold");
    this.thresholds = [...this.thresholds, { percent: share("A threshold", percent), callback }];
  }

  /** Adds or takes fuel, within 0 and `maxFuel`. */
  doDelta(amount: number, doer?: Entity): void {
    this.guard("doDelta");
    finite("A change of fuel", amount);
    doer?.assertPeer(this.entity, "fueled.doDelta");
    const oldSection = this.getCurrentSection();
    const oldPercent = this.getPercent();
    this.#currentFuel = clamp(this.#currentFuel + amount, 0, this.#maxFuel);
    const newPercent = this.getPercent();
    if (this.#announceSection(oldSection, doer) && this.isEmpty() && this.attached) this.depleted?.(this.entity);
    if (this.thresholds.length > 0) this.#announceThresholds(oldPercent, newPercent);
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

  /** Sets the level, raising `maxFuel` to fit. Only a change of section is announced. */
  initializeFuelLevel(fuel: number): void {
    this.guard("initializeFuelLevel");
    const oldSection = this.getCurrentSection();
    this.#currentFuel = nonNegative("A fuel level", fuel);
    this.#maxFuel = Math.max(this.#maxFuel, fuel);
    this.#announceSection(oldSection, undefined);
  }

  onSave(): FueledRecord | undefined {
    return this.#currentFuel === this.#maxFuel ? undefined : { fuel: this.#currentFuel };
  }

  onLoad(record: FueledRecord | undefined): void {
    if (record?.fuel !== undefined) this.initializeFuelLevel(Math.max(0, record.fuel));
  }

  #announceSection(oldSection: number, doer: Entity | undefined): boolean {
    const newSection = this.getCurrentSection();
    if (newSection === oldSection) return false;
    this.sectionFn?.(newSection, oldSection, this.entity, doer);
    this.emit("onfueldsectionchanged", { newSection, oldSection, doer });
    return true;
  }

  #announceThresholds(from: number, to: number): void {
    for (const { percent, callback } of this.thresholds) {
      const above = to > percent || to === 1;
      if (above !== (from > percent || from === 1) && this.attached) callback(above ? "up" : "down", this.entity);
    }
  }
}

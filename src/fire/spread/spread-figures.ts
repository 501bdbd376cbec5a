import { finite, nonNegative } from "../../engine/checks.js";
import { Component } from "../../engine/component.js";
import { easeOutCubic } from "../../engine/math.js";
import type { SpreadProfile } from "../../rules/spread-profile.js";
import {
  ACCEPTS_HEAT,
  BUDGET,
  CONTROLLED,
  DAMAGE_RANGE,
  DECAY_RATE,
  FLAGS,
  FLASHPOINT,
  HEAT,
  HEAT_OUTPUT,
  newRecord,
  OWED_DRAWS,
  RANGE,
  RECORD_LENGTH,
  RESTING,
  RUNNING,
  SATURATED,
  SPREADING,
  takesHeat,
} from "./record.js";

/** The half of `Propagator` that holds its state. */
export abstract class SpreadFigures extends Component {
  #numbers = newRecord(this.world.tuning.spread.defaultFlashpoint);
  #at = 0;

  get acceptsHeat(): boolean {
    return this.#has(ACCEPTS_HEAT);
  }
  set acceptsHeat(value: boolean) {
    this.#flagIntake(ACCEPTS_HEAT, value);
  }

  /** It has passed its flashpoint, and takes no more heat until it is reset. */
  get saturated(): boolean {
    return this.#has(SATURATED);
  }
  set saturated(value: boolean) {
    this.#flagIntake(SATURATED, value);
  }

  /** `controlled` fires heat their neighbours but never set them smoldering. */
  get spreading(): boolean | "controlled" {
    return this.#has(CONTROLLED) ? "controlled" : this.#has(SPREADING);
  }
  set spreading(value: boolean | "controlled") {
    this.#flag(SPREADING, value !== false);
    this.#flag(CONTROLLED, value === "controlled");
  }

  /** @internal */
  get budget(): number {
    this.entity.settleDraws();
    return this.#numbers[this.#at + BUDGET] as number;
  }
  /** @internal */
  set budget(value: number) {
    this.#numbers[this.#at + BUDGET] = value;
  }

  /** @internal Whether its timer is set. */
  get running(): boolean {
    return this.#has(RUNNING);
  }
  /** @internal */
  set running(value: boolean) {
    this.#flag(RUNNING, value);
  }

  /** The heat above which it starts to smolder. */
  get flashpoint(): number {
    return this.#numbers[this.#at + FLASHPOINT] as number;
  }
  set flashpoint(value: number) {
    this.entity.settleDraws();
    this.#numbers[this.#at + FLASHPOINT] = nonNegative("propagator.flashpoint", value);
  }

  get range(): number {
    return this.#numbers[this.#at + RANGE] as number;
  }
  set range(value: number) {
    this.#numbers[this.#at + RANGE] = nonNegative("propagator.range", value);
    this.#flag(RESTING, false);
  }

  /** Heat given each second, and fire damage dealt. */
  get heatOutput(): number {
    return this.#numbers[this.#at + HEAT_OUTPUT] as number;
  }
  set heatOutput(value: number) {
    this.#numbers[this.#at + HEAT_OUTPUT] = nonNegative("propagator.heatOutput", value);
  }

  get damageRange(): number {
    return this.#numbers[this.#at + DAMAGE_RANGE] as number;
  }
  set damageRange(value: number) {
    this.#numbers[this.#at + DAMAGE_RANGE] = nonNegative("propagator.damageRange", value);
  }

  /** How fast its heat returns to 0, per second. */
  get decayRate(): number {
    return this.#numbers[this.#at + DECAY_RATE] as number;
  }
  set decayRate(value: number) {
    this.#numbers[this.#at + DECAY_RATE] = nonNegative("propagator.decayRate", value);
  }

  get heat(): number {
    return this.#numbers[this.#at + HEAT] as number;
  }
  set heat(value: number) {
    this.#numbers[this.#at + HEAT] = finite("propagator.heat", value);
  }

  override onAdd(): void {
    this.drawBudget();
  }

  /** Draws this thing's own figures from a profile, and lets it take heat. */
  configure({ flashpoint, range, heatOutput, damageRange, decayRate }: SpreadProfile): this {
    this.guard("configure");
    const least = Math.min(
      flashpoint[0],
      flashpoint[1],
      range[0],
      range[1],
      heatOutput[0],
      heatOutput[1],
      damageRange,
      decayRate,
    );
    nonNegative("Each figure of a spread profile", least);
    this.flashpoint = this.entity.randomIn(flashpoint);
    this.range = this.entity.randomIn(range);
    this.heatOutput = this.entity.randomIn(heatOutput);
    this.damageRange = damageRange;
    this.decayRate = decayRate;
    this.acceptsHeat = true;
    return this;
  }

  /** @internal */
  drawBudget(): void {
    this.#setBudget(this.entity.random());
  }

  /** @internal */
  makeOwedDraws(): void {
    const at = this.#at + OWED_DRAWS;
    this.#setBudget(this.entity.lastOfDraws(this.#numbers[at] as number));
    this.#numbers[at] = 0;
  }

  /** @internal The row of these numbers that its record is, if it is one. */
  rowIn(numbers: readonly number[]): number | undefined {
    return numbers === this.#numbers ? this.#at / RECORD_LENGTH : undefined;
  }

  /** @internal The row may be the one just past the end. */
  moveRecord(numbers: number[], row: number): void {
    const from = this.#numbers;
    const fromAt = this.#at;
    const at = row * RECORD_LENGTH;
    for (let i = 0; i < RECORD_LENGTH; i++) numbers[at + i] = from[fromAt + i] as number;
    this.#numbers = numbers;
    this.#at = at;
  }

  /** @internal Runs when it begins to take heat, or takes it again. */
  protected abstract onTakingHeat(): void;

  #setBudget(draw: number): void {
    const { period, budgetResistance } = this.entity.world.tuning.spread;
    const flashpoint = this.#numbers[this.#at + FLASHPOINT] as number;
    this.#numbers[this.#at + BUDGET] = (period * flashpoint) / (1 + budgetResistance * easeOutCubic(draw));
  }

  #has(flag: number): boolean {
    return ((this.#numbers[this.#at + FLAGS] as number) & flag) !== 0;
  }

  #flag(flag: number, on: boolean): void {
    const flags = this.#numbers[this.#at + FLAGS] as number;
    this.#numbers[this.#at + FLAGS] = on ? flags | flag : flags & ~flag;
  }

  #flagIntake(flag: number, on: boolean): void {
    const took = takesHeat(this.#numbers[this.#at + FLAGS] as number);
    this.#flag(flag, on);
    if (!took && takesHeat(this.#numbers[this.#at + FLAGS] as number)) this.onTakingHeat();
  }
}

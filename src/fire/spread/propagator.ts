import { finite, nonNegative } from "../../engine/checks.js";
import { Component, isLive } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { easeOutCubic } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import type { SpreadProfile } from "../../rules/spread-profile.js";
import { drawBudget, HeatField, seasonFactor } from "./heat-field.js";
import { BITS, RECORD, SpreadRecord, takesHeat } from "./records/record.js";

const { BUDGET, DAMAGE_RANGE, DECAY_RATE, FLAGS, FLASHPOINT, HEAT, HEAT_OUTPUT, RANGE } = RECORD;
const { ACCEPTS_HEAT, CONTROLLED, RUNNING, SATURATED, SPREADING } = BITS;

/** Takes heat from fires nearby until its flashpoint, and passes heat on while it burns. */
export class Propagator extends Component {
  static readonly key: string = "propagator";

  readonly #record = new SpreadRecord(this.world.tuning.spread.defaultFlashpoint);

  get acceptsHeat(): boolean {
    return this.#record.has(ACCEPTS_HEAT);
  }
  set acceptsHeat(value: boolean) {
    this.#flagIntake(ACCEPTS_HEAT, value);
  }

  /** It has passed its flashpoint, and takes no more heat until it is reset. */
  get saturated(): boolean {
    return this.#record.has(SATURATED);
  }
  set saturated(value: boolean) {
    this.#flagIntake(SATURATED, value);
  }

  /** `controlled` fires heat their neighbours but never set them smoldering. Assigning it starts or stops the spread. */
  get spreading(): boolean | "controlled" {
    return this.#record.has(CONTROLLED) ? "controlled" : this.#record.has(SPREADING);
  }
  set spreading(value: boolean | "controlled") {
    this.#record.flag(SPREADING, Boolean(value));
    this.#record.flag(CONTROLLED, value === "controlled");
    if (!value || !isLive(this)) return;
    const field = heatFieldOf(this.world);
    field.start(field.rows.rowOf(this));
  }

  /** @internal */
  get budget(): number {
    return this.#record.get(BUDGET);
  }
  /** @internal */
  set budget(value: number) {
    this.#record.set(BUDGET, value);
  }

  /** @internal Whether its timer is set. */
  get running(): boolean {
    return this.#record.has(RUNNING);
  }
  /** @internal */
  set running(value: boolean) {
    this.#record.flag(RUNNING, value);
  }

  /** The heat above which it starts to smolder. */
  get flashpoint(): number {
    return this.#record.get(FLASHPOINT);
  }
  set flashpoint(value: number) {
    this.#record.set(FLASHPOINT, nonNegative("propagator.flashpoint", value));
  }

  get range(): number {
    return this.#record.get(RANGE);
  }
  set range(value: number) {
    this.#record.set(RANGE, nonNegative("propagator.range", value));
  }

  /** Heat given each second, and fire damage dealt. */
  get heatOutput(): number {
    return this.#record.get(HEAT_OUTPUT);
  }
  set heatOutput(value: number) {
    this.#record.set(HEAT_OUTPUT, nonNegative("propagator.heatOutput", value));
  }

  get damageRange(): number {
    return this.#record.get(DAMAGE_RANGE);
  }
  set damageRange(value: number) {
    this.#record.set(DAMAGE_RANGE, nonNegative("propagator.damageRange", value));
  }

  /** How fast its heat returns to 0, per second. */
  get decayRate(): number {
    return this.#record.get(DECAY_RATE);
  }
  set decayRate(value: number) {
    this.#record.set(DECAY_RATE, nonNegative("propagator.decayRate", value));
  }

  get heat(): number {
    return this.#record.get(HEAT);
  }
  set heat(value: number) {
    this.#record.set(HEAT, finite("propagator.heat", value));
  }

  /** How far its heat reaches in the present season. */
  get reach(): number {
    return this.range * seasonFactor(this.world);
  }

  /** @internal */
  get spreadRecord(): SpreadRecord {
    return this.#record;
  }

  override onAdd(): void {
    this.budget = drawBudget(this.entity, this.flashpoint);
  }

  override onRemove(): void {
    heatFieldOf(this.world).dismiss(this);
  }

  /** Draws this thing's own figures from a profile, and lets it take heat. */
  configure({ flashpoint, range, heatOutput, damageRange, decayRate }: SpreadProfile): this {
    this.guard("configure");
    const least = Math.min(...flashpoint, ...range, ...heatOutput, damageRange, decayRate);
    nonNegative("Each figure of a spread profile", least);
    this.flashpoint = this.entity.randomIn(flashpoint);
    this.range = this.entity.randomIn(range);
    this.heatOutput = this.entity.randomIn(heatOutput);
    this.damageRange = damageRange;
    this.decayRate = decayRate;
    this.acceptsHeat = true;
    return this;
  }

  startSpreading(controlled = false): void {
    this.guard("startSpreading");
    this.spreading = controlled ? "controlled" : true;
  }

  stopSpreading(): void {
    this.guard("stopSpreading");
    this.spreading = false;
  }

  /** Lets it take heat again, from 0 or from up to `share` times its flashpoint. */
  reset(share = 0): void {
    this.guard("reset");
    this.heat =
      finite("A share of heat", share) === 0 ? 0 : share * easeOutCubic(this.entity.random()) * this.flashpoint;
    this.saturated = false;
  }

  /** Offers heat. It takes no more than its budget, and none when `fireimmune` or on scale flooring. */
  addHeat(amount: number, controlled = false): void {
    this.guard("addHeat");
    nonNegative("An amount of heat", amount);
    if (this.#takesHeat) heatFieldOf(this.world).offer(this, amount, controlled);
  }

  /** @internal What a snapshot names for the field's timer, and so the work of an ordinary timer after a restore. */
  run(): void {
    const field = heatFieldOf(this.world);
    if (!field.run(field.rows.rowOf(this))) this.cancel(this.run);
  }

  get #takesHeat(): boolean {
    return takesHeat(this.#record.get(FLAGS));
  }

  #flagIntake(flag: number, on: boolean): void {
    const took = this.#takesHeat;
    this.#record.flag(flag, on);
    if (!took && this.#takesHeat) heatFieldOf(this.world).wakeAround(this);
  }
}

const newField = (world: Simulation) => new HeatField(world, Propagator);

export function heatFieldOf(world: Simulation): HeatField {
  return world.cache(newField);
}

/** The summed heat of everything within a distance of an entity, itself included. */
export function heatAround(entity: Entity, radius: number): number {
  return heatFieldOf(entity.world).heatAround(entity, entity.find(Propagator), radius);
}

import { dueTick } from "../../engine/clock.js";
import type { ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { distanceSquared, easeOutCubic } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { type GroupWork, TimerGroup } from "../../engine/timers/timer-group.js";
import { Health } from "../../survival/health.js";
import { endWithin, FIRST_NEIGHBOUR, rowAt } from "./neighbours/neighbour-list.js";
import { type CrowdWatch, Surroundings } from "./neighbours/surroundings.js";
import { BITS, RECORD, takesHeat } from "./records/record.js";
import { Rows, type Spreader } from "./records/rows.js";

const { BUDGET, DAMAGE_RANGE, DECAY_RATE, FLAGS, FLASHPOINT, HEAT, HEAT_OUTPUT, LENGTH, RANGE } = RECORD;
const { CONTROLLED, RUNNING, SATURATED, SPREADING } = BITS;

export function seasonFactor(world: Simulation): number {
  return world.weather.season === "spring" ? world.tuning.spread.springFactor : 1;
}

/** The most heat that a thing can take in one period. */
export function drawBudget(entity: Entity, flashpoint: number): number {
  const { period, budgetResistance } = entity.world.tuning.spread;
  return (period * flashpoint) / (1 + budgetResistance * easeOutCubic(entity.random()));
}

/** Moves heat between a world's propagators. */
export class HeatField implements GroupWork {
  readonly rows = new Rows();
  readonly #world: Simulation;
  readonly #timers: TimerGroup;
  readonly #surroundings: Surroundings;
  /** A list of neighbours is being walked, and listeners may be running: no row can be freed. */
  #inSpread = false;

  constructor(world: Simulation, type: ComponentType<Spreader>) {
    this.#world = world;
    this.#timers = new TimerGroup(world.timers, this, world.tuning.spread.period);
    this.#surroundings = new Surroundings(world, this.rows, type);
  }

  /** Sets a row's timer, unless it is running. */
  start(row: number): void {
    const { numbers, entities } = this.rows;
    const flags = numbers[row * LENGTH + FLAGS] as number;
    if ((flags & RUNNING) !== 0) return;
    numbers[row * LENGTH + FLAGS] = flags | RUNNING;
    const delay = (entities[row] as Entity).randomIn(this.#world.tuning.spread.firstDelay);
    this.#timers.start(row, dueTick(this.#world.currentTick, delay));
  }

  /** One run of a row's timer. Returns whether the timer goes on. */
  run(row: number): boolean {
    const { numbers, entities, wantsFreeing } = this.rows;
    const world = this.#world;
    if (wantsFreeing) this.#freeRows();
    const entity = entities[row];
    if (entity === undefined) return false;
    world.touch(entity);
    const at = row * LENGTH;
    const heat = numbers[at + HEAT] as number;
    const decay = world.tuning.spread.period * (numbers[at + DECAY_RATE] as number);
    numbers[at + HEAT] = heat > decay ? heat - decay : Math.min(0, heat + decay);
    numbers[at + BUDGET] = drawBudget(entity, numbers[at + FLASHPOINT] as number);
    if (((numbers[at + FLAGS] as number) & SPREADING) === 0) return numbers[at + HEAT] !== 0 || this.#stop(row);
    const reach = (numbers[at + RANGE] as number) * seasonFactor(world);
    return this.#surroundings.isResting(row, reach) || this.#spread(row);
  }

  standIn(row: number): ReturnType<GroupWork["standIn"]> {
    const owner = this.rows.owners[row];
    return owner?.attached ? { entity: owner.entity, owner, work: owner.run } : undefined;
  }

  /** For a propagator that takes heat. */
  offer(owner: Spreader, amount: number, controlled: boolean): void {
    if (this.rows.wantsFreeing && !this.#inSpread) this.#freeRows();
    this.#absorb(this.rows.rowOf(owner), amount, controlled);
  }

  /** `own` is the entity's propagator, if it has one. */
  heatAround(entity: Entity, own: Spreader | undefined, radius: number): number {
    const { rows } = this;
    if (rows.wantsFreeing) this.#freeRows();
    const list = this.#surroundings.of(entity, own && rows.rowOf(own), radius);
    let heat = 0;
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, radius); i < end; i += 2) {
      heat += rows.numbers[rowAt(list, i) * LENGTH + HEAT] as number;
    }
    return heat;
  }

  /** Has the fires around a propagator look at their neighbours again. */
  wakeAround(owner: Spreader): void {
    const row = this.rows.find(owner);
    if (row !== undefined) this.#surroundings.wakeAround(owner.entity, row);
  }

  watchCrowds(watch: CrowdWatch): void {
    this.#surroundings.crowdWatch = watch;
  }

  dismiss(owner: Spreader): void {
    const row = this.rows.find(owner);
    if (row === undefined) return;
    this.rows.abandon(row);
    this.#surroundings.forget(row);
  }

  #absorb(row: number, amount: number, controlled: boolean): void {
    const { numbers, entities } = this.rows;
    const entity = entities[row] as Entity;
    if (entity.tagSet.has("fireimmune") || this.#world.ground.turfAt(entity.atX, entity.atZ) === "scale") return;
    this.#world.touch(entity);
    const at = row * LENGTH;
    const budget = numbers[at + BUDGET] as number;
    const taken = Math.min(amount, budget);
    const heat = (numbers[at + HEAT] as number) + taken;
    numbers[at + BUDGET] = budget - taken;
    numbers[at + HEAT] = heat;
    if (heat !== 0) this.start(row);
    if (heat <= (numbers[at + FLASHPOINT] as number)) return;
    numbers[at + FLAGS] = (numbers[at + FLAGS] as number) | SATURATED;
    if (!controlled) entity.dispatch("flashpoint", undefined);
  }

  /** The last run of a timer, which draws a second budget. */
  #stop(row: number): false {
    const { entity, spreadRecord: record } = this.rows.owners[row] as Spreader;
    record.flag(RUNNING, false);
    record.set(BUDGET, drawBudget(entity, record.get(FLASHPOINT)));
    return false;
  }

  /** Returns whether the row's timer goes on: a listener may put the fire out, or remove it. */
  #spread(row: number): boolean {
    const { numbers, owners } = this.rows;
    const owner = owners[row];
    if (!owner?.attached) return false;
    const { entity, reach, spreadRecord: record } = owner;
    const { period, leastHeatShare } = this.#world.tuning.spread;
    const dose = period * record.get(HEAT_OUTPUT);
    const controlled = record.has(CONTROLLED);
    const list = this.#surroundings.of(entity, row, reach);
    let busy = false;
    this.#inSpread = true;
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, reach); i < end; i += 2) {
      const other = rowAt(list, i);
      if (other === row || !takesHeat(numbers[other * LENGTH + FLAGS] as number)) continue;
      const squared = list[i + 1] as number;
      const nearness = squared === 0 ? 1 : 1 - squared / (reach * reach);
      this.#absorb(other, dose * Math.max(leastHeatShare, nearness), controlled);
      busy = true;
    }
    if (this.#surroundings.mayHaveBodies(row) && owner.attached && record.has(SPREADING)) {
      const hurtAny = scorch(entity, reach, record.get(DAMAGE_RANGE) * seasonFactor(this.#world), dose);
      busy ||= hurtAny || this.#world.near(entity, reach, isBody).length > 0;
    }
    this.#inSpread = false;
    if (owners[row] !== owner) return false;
    if (!record.has(SPREADING)) return record.get(HEAT) !== 0 || this.#stop(row);
    if (!busy) this.#surroundings.rest(row, reach);
    return true;
  }

  /** Called only where no list is being walked. A row whose timer has yet to fire its last stays abandoned. */
  #freeRows(): void {
    this.#surroundings.forgetAll();
    this.rows.freeAbandoned((row) => this.#timers.has(row));
  }
}

const isBody = (entity: Entity) => entity.has(Health);

/** Deals a dose of fire damage to the bodies that are near enough. Returns whether there were any. */
function scorch(fire: Entity, reach: number, damageReach: number, dose: number): boolean {
  if (damageReach === 0) return false;
  const bodies = fire.world.near(fire, Math.min(reach, damageReach), isBody);
  const hurt = bodies.filter((body) => distanceSquared(body, fire) < damageReach * damageReach);
  for (const health of hurt.map((body) => body.get(Health))) if (health.attached) health.doFireDamage(dose);
  return hurt.length > 0;
}

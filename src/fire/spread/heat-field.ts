import { dueTick } from "../../engine/clock.js";
import type { ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Simulation } from "../../engine/simulation.js";
import { type GroupWork, TimerGroup } from "../../engine/timers/timer-group.js";
import { Health } from "../../survival/health.js";
import { CHECKED_AT, endWithin, FIRST_NEIGHBOUR, summedHeat } from "./neighbour-list.js";
import type { Propagator } from "./propagator.js";
import {
  BUDGET,
  CONTROLLED,
  DECAY_RATE,
  FLAGS,
  FLASHPOINT,
  HEAT,
  HEAT_OUTPUT,
  NEVER,
  newRecord,
  OWED_DRAWS,
  RANGE,
  RECORD_LENGTH,
  RESTING_REACH,
  RESTS_SINCE,
  RUNNING,
  SATURATED,
  SPREADING,
  takesHeat,
} from "./record.js";
import { Surroundings } from "./surroundings.js";

/** Freeing rows costs every list of neighbours, so it waits for at least this many. */
const FEWEST_TO_FREE = 64;

const fields = new WeakMap<Simulation, HeatField>();

export function seasonFactor(world: Simulation): number {
  return world.currentWeather.season === "spring" ? world.tuning.spread.springFactor : 1;
}

/**
 * Moves heat between a world's propagators. It keeps the records of those that fire has come near in one array, a row
 * for each, so that a large fire stays within the processor's cache. Which row a thing has changes no result.
 */
export class HeatField implements GroupWork {
  private readonly numbers = newRecord();
  /** By row. The row of a removed propagator has none, and is blank: lists and timers may still name it. */
  private readonly owners: (Propagator | undefined)[] = [];
  private readonly entities: (Entity | undefined)[] = [];
  private abandoned: number[] = [];
  private readonly free: number[] = [];
  private wantsRows = false;
  private longestRestingReach = -1;
  private readonly timers: TimerGroup;
  private readonly surroundings: Surroundings<Propagator>;

  private constructor(
    private readonly world: Simulation,
    type: ComponentType<Propagator>,
  ) {
    this.timers = new TimerGroup(world.timers, this, world.tuning.spread.period);
    this.surroundings = new Surroundings(world, type, this);
  }

  static of(world: Simulation, type: ComponentType<Propagator>): HeatField {
    let field = fields.get(world);
    if (field === undefined) {
      field = new HeatField(world, type);
      fields.set(world, field);
    }
    return field;
  }

  /** Gives it a row if it has none. */
  rowOf(propagator: Propagator): number {
    return propagator.rowIn(this.numbers) ?? this.admit(propagator);
  }

  dismiss(propagator: Propagator): void {
    const row = propagator.rowIn(this.numbers);
    if (row === undefined) return;
    propagator.entity.settleDraws();
    propagator.moveRecord(newRecord(), 0);
    this.numbers[row * RECORD_LENGTH + FLAGS] = 0;
    this.numbers[row * RECORD_LENGTH + HEAT] = 0;
    this.owners[row] = this.entities[row] = undefined;
    this.surroundings.forget(row);
    this.abandoned.push(row);
  }

  /** Sets a row's timer, unless it is running. */
  start(row: number): void {
    const { numbers, world } = this;
    const at = row * RECORD_LENGTH;
    const flags = numbers[at + FLAGS] as number;
    if ((flags & RUNNING) !== 0) return;
    numbers[at + FLAGS] = flags | RUNNING;
    const delay = (this.entities[row] as Entity).randomIn(world.tuning.spread.firstDelay);
    this.timers.start(row, dueTick(world.currentTick, delay));
  }

  /** One run of a row's timer. Returns whether the timer goes on. */
  run(row: number): boolean {
    if (this.wantsRows) this.freeRows();
    const owner = this.owners[row];
    if (owner === undefined) return false;
    const { numbers } = this;
    const at = row * RECORD_LENGTH;
    const owed = numbers[at + OWED_DRAWS] as number;
    if (owed === 0) owner.entity.deferDraws(owner);
    numbers[at + OWED_DRAWS] = owed + 1;
    const heat = numbers[at + HEAT] as number;
    const decay = this.world.tuning.spread.period * (numbers[at + DECAY_RATE] as number);
    numbers[at + HEAT] = heat > 0 ? Math.max(0, heat - decay) : Math.min(0, heat + decay);
    if (this.isSpreading(at)) this.spread(row, owner);
    if (this.isSpreading(at) || numbers[at + HEAT] !== 0) return true;
    if (this.owners[row] === owner) this.stop(row, owner);
    return false;
  }

  /** Has the fires around a propagator look at their neighbours again. */
  wakeAround(propagator: Propagator): void {
    const row = propagator.rowIn(this.numbers);
    const radius = this.longestRestingReach;
    if (row === undefined || radius < 0) return;
    const list = this.surroundings.of(row, propagator.entity, radius);
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, radius); i < end; i += 2) {
      this.numbers[(list[i] as number) * RECORD_LENGTH + RESTS_SINCE] = NEVER;
    }
  }

  standIn(row: number): ReturnType<GroupWork["standIn"]> {
    const owner = this.owners[row];
    return owner && { entity: owner.entity, owner, work: owner.run };
  }

  /** For a row that accepts heat and is not saturated. */
  absorb(row: number, amount: number, controlled: boolean): void {
    const entity = this.entities[row] as Entity;
    if (entity.givenTags.has("fireimmune") || this.world.ground.turfAt(entity.atX, entity.atZ) === "scale") return;
    entity.settleDraws();
    const { numbers } = this;
    const at = row * RECORD_LENGTH;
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

  /** `row` is the entity's own, if it has a propagator. */
  heatAround(entity: Entity, row: number | undefined, radius: number): number {
    if (this.wantsRows) this.freeRows();
    const { numbers, surroundings } = this;
    const list = row === undefined ? surroundings.search(entity, radius) : surroundings.of(row, entity, radius);
    return summedHeat(numbers, list, radius);
  }

  private isSpreading(at: number): boolean {
    return ((this.numbers[at + FLAGS] as number) & SPREADING) !== 0;
  }

  private stop(row: number, owner: Propagator): void {
    owner.running = false;
    owner.drawBudget();
    this.surroundings.forget(row);
  }

  private spread(row: number, owner: Propagator): void {
    const { numbers, world } = this;
    const at = row * RECORD_LENGTH;
    const reach = (numbers[at + RANGE] as number) * seasonFactor(world);
    const dose = world.tuning.spread.period * (numbers[at + HEAT_OUTPUT] as number);
    const rests =
      numbers[at + RESTS_SINCE] === this.surroundings.changes.count && numbers[at + RESTING_REACH] === reach;
    if (!rests) this.heatNeighbours(row, reach, dose);
    if (this.isSpreading(at) && world.layouts.typesSeen.has(Health)) owner.scorch(reach, dose);
  }

  private heatNeighbours(row: number, reach: number, dose: number): void {
    const { numbers } = this;
    const { leastHeatShare } = this.world.tuning.spread;
    const at = row * RECORD_LENGTH;
    const controlled = ((numbers[at + FLAGS] as number) & CONTROLLED) !== 0;
    const list = this.surroundings.of(row, this.entities[row] as Entity, reach);
    let offered = false;
    for (let i = FIRST_NEIGHBOUR; i < list.length; i += 2) {
      const other = (list[i] as number) | 0;
      const distanceSquared = list[i + 1] as number;
      if (distanceSquared > reach * reach) break;
      if (other === row || !takesHeat(numbers[other * RECORD_LENGTH + FLAGS] as number)) continue;
      const nearness = distanceSquared === 0 ? 1 : 1 - distanceSquared / (reach * reach);
      this.absorb(other, dose * Math.max(leastHeatShare, nearness), controlled);
      offered = true;
    }
    if (offered) return;
    numbers[at + RESTS_SINCE] = list[CHECKED_AT] as number;
    numbers[at + RESTING_REACH] = reach;
    this.longestRestingReach = Math.max(this.longestRestingReach, reach);
  }

  private admit(propagator: Propagator): number {
    const rows = this.owners.length;
    const row = this.free.pop() ?? rows;
    if (row === rows && this.abandoned.length >= Math.max(FEWEST_TO_FREE, rows / 2)) this.wantsRows = true;
    propagator.moveRecord(this.numbers, row);
    this.owners[row] = propagator;
    this.entities[row] = propagator.entity;
    return row;
  }

  /** Called only where no list is being walked. A row whose timer has yet to fire its last stays abandoned. */
  private freeRows(): void {
    this.wantsRows = false;
    this.surroundings.forgetAll();
    for (const row of this.abandoned) if (!this.timers.has(row)) this.free.push(row);
    this.abandoned = this.abandoned.filter((row) => this.timers.has(row));
  }
}

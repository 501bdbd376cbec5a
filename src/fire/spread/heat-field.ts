import { dueTick } from "../../engine/clock.js";
import type { ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Simulation } from "../../engine/simulation.js";
import { type GroupWork, TimerGroup } from "../../engine/timers/timer-group.js";
import type { Weather } from "../../rules/weather.js";
import { Health } from "../../survival/health.js";
import { endWithin, FIRST_NEIGHBOUR, rowAt, summedHeat } from "./neighbour-list.js";
import type { Propagator } from "./propagator.js";
import {
  BUDGET,
  CONTROLLED,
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
  SUBCLASSED,
  takesHeat,
} from "./record.js";
import { type Rows, Surroundings } from "./surroundings.js";

/** Freeing rows costs every list of neighbours, so it waits for at least this many. */
const FEWEST_TO_FREE = 64;

export function seasonFactor(world: Simulation): number {
  return world.currentWeather.season === "spring" ? world.tuning.spread.springFactor : 1;
}

/**
 * Moves heat between a world's propagators. It keeps the records of those that fire has come near in one array, a row
 * for each, so that a large fire stays within the processor's cache. Which row a thing has changes no result.
 */
export class HeatField implements GroupWork, Rows<Propagator> {
  private readonly numbers = newRecord();
  /** By row. The row of a removed propagator has none, and is blank: lists and timers may still name it. */
  private readonly owners: (Propagator | undefined)[] = [];
  private readonly entities: (Entity | undefined)[] = [];
  private abandoned: number[] = [];
  private readonly free: number[] = [];
  private wantsRows = false;
  /** A list is being walked, and listeners may be running: no row can be freed. */
  private walking = false;
  /** Of all that have ever rested. */
  private longestRestingReach = -1;
  /** The weather that resting fires measured their reach in. */
  private weather: Weather;
  private readonly timers: TimerGroup;
  private readonly surroundings: Surroundings<Propagator>;

  private constructor(
    private readonly world: Simulation,
    private readonly type: ComponentType<Propagator>,
  ) {
    this.weather = world.weather;
    this.timers = new TimerGroup(world.timers, this, world.tuning.spread.period);
    this.surroundings = new Surroundings(world, type, this);
  }

  static of(world: Simulation, type: ComponentType<Propagator>): HeatField {
    let field = world.caches.get(HeatField) as HeatField | undefined;
    if (field === undefined) {
      field = new HeatField(world, type);
      world.caches.set(HeatField, field);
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
    if ((flags & SUBCLASSED) !== 0) this.owners[row]?.startOwnTimer(delay);
    else this.timers.start(row, dueTick(world.currentTick, delay));
  }

  /** One run of a row's timer. Returns whether the timer goes on. */
  run(row: number): boolean {
    const { numbers, world } = this;
    if (this.wantsRows) this.freeRows();
    if (world.currentWeather !== this.weather) this.followWeather();
    const owner = this.owners[row];
    if (owner === undefined) return false;
    const at = row * RECORD_LENGTH;
    const flags = numbers[at + FLAGS] as number;
    const before = numbers[at + HEAT] as number;
    const decay = world.tuning.spread.period * (numbers[at + DECAY_RATE] as number);
    const heat = before > decay ? before - decay : Math.min(0, before + decay);
    const stops = (flags & SPREADING) === 0 && heat === 0;
    const owed = numbers[at + OWED_DRAWS] as number;
    if (owed === 0) owner.entity.deferDraws(owner);
    // Each run draws a budget, and the last draws a second. These lines do not branch, since code that is first
    // reached in the middle of a fire has the runtime compile all of this again.
    numbers[at + OWED_DRAWS] = owed + (stops ? 2 : 1);
    numbers[at + FLAGS] = flags & ~(stops ? RUNNING : 0);
    numbers[at + HEAT] = heat;
    if ((flags & (SPREADING | RESTING)) === SPREADING) return this.spread(row, owner);
    return !stops;
  }

  /** Has the fires around a propagator look at their neighbours again. */
  wakeAround(propagator: Propagator): void {
    const row = propagator.rowIn(this.numbers);
    const radius = this.longestRestingReach;
    if (row === undefined || radius < 0) return;
    const list = this.surroundings.of(row, propagator.entity, radius);
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, radius); i < end; i += 2) {
      this.wake(rowAt(list, i));
    }
  }

  wake(row: number): void {
    const at = row * RECORD_LENGTH + FLAGS;
    this.numbers[at] = (this.numbers[at] as number) & ~RESTING;
  }

  standIn(row: number): ReturnType<GroupWork["standIn"]> {
    const owner = this.owners[row];
    return owner && { entity: owner.entity, owner, work: owner.run };
  }

  /** For a propagator that accepts heat and is not saturated. */
  offer(propagator: Propagator, amount: number, controlled: boolean): void {
    if (this.wantsRows && !this.walking) this.freeRows();
    this.absorb(this.rowOf(propagator), amount, controlled);
  }

  /** `row` is the entity's own, if it has a propagator. */
  heatAround(entity: Entity, row: number | undefined, radius: number): number {
    if (this.wantsRows) this.freeRows();
    const { numbers, surroundings } = this;
    const list = row === undefined ? surroundings.search(entity, radius) : surroundings.of(row, entity, radius);
    return summedHeat(numbers, list, radius);
  }

  private absorb(row: number, amount: number, controlled: boolean): void {
    const entity = this.entities[row] as Entity;
    if (entity.tagSet.has("fireimmune") || this.world.ground.turfAt(entity.atX, entity.atZ) === "scale") return;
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

  /** Ends the run of a fire that a listener has put out or removed. Returns whether its timer goes on. */
  private endInterrupted(row: number, owner: Propagator): boolean {
    if (this.owners[row] !== owner) return false;
    if (owner.heat !== 0) return true;
    owner.running = false;
    owner.drawBudget();
    return false;
  }

  /** Returns whether the row's timer goes on. */
  private spread(row: number, owner: Propagator): boolean {
    const { numbers, world } = this;
    const { period, leastHeatShare } = world.tuning.spread;
    const at = row * RECORD_LENGTH;
    const own = numbers[at + FLAGS] as number;
    const reach = (own & SUBCLASSED) !== 0 ? owner.reach : (numbers[at + RANGE] as number) * seasonFactor(world);
    const dose = period * (numbers[at + HEAT_OUTPUT] as number);
    const controlled = (own & CONTROLLED) !== 0;
    const list = this.surroundings.of(row, this.entities[row] as Entity, reach);
    let mayRest = true;
    this.walking = true;
    for (let i = FIRST_NEIGHBOUR; i < list.length; i += 2) {
      const other = rowAt(list, i);
      const distanceSquared = list[i + 1] as number;
      if (distanceSquared > reach * reach) break;
      if (other === row || !takesHeat(numbers[other * RECORD_LENGTH + FLAGS] as number)) continue;
      const nearness = distanceSquared === 0 ? 1 : 1 - distanceSquared / (reach * reach);
      this.absorb(other, dose * Math.max(leastHeatShare, nearness), controlled);
      mayRest = false;
    }
    this.walking = false;
    if (this.isSpreading(at) && world.layouts.typesSeen.has(Health) && owner.scorch(reach, dose)) mayRest = false;
    if (!this.isSpreading(at)) return this.endInterrupted(row, owner);
    if (mayRest && this.surroundings.keeps(row)) this.rest(at, reach);
    return true;
  }

  private isSpreading(at: number): boolean {
    return ((this.numbers[at + FLAGS] as number) & SPREADING) !== 0;
  }

  private rest(at: number, reach: number): void {
    this.numbers[at + FLAGS] = (this.numbers[at + FLAGS] as number) | RESTING;
    this.longestRestingReach = Math.max(this.longestRestingReach, reach);
  }

  private followWeather(): void {
    const { season } = this.weather;
    this.weather = this.world.weather;
    if (season !== this.weather.season) for (let row = 0; row < this.owners.length; row++) this.wake(row);
  }

  private admit(propagator: Propagator): number {
    const rows = this.owners.length;
    const row = this.free.pop() ?? rows;
    if (row === rows && this.abandoned.length >= Math.max(FEWEST_TO_FREE, rows / 2)) this.wantsRows = true;
    propagator.moveRecord(this.numbers, row);
    const at = row * RECORD_LENGTH + FLAGS;
    if (propagator.constructor !== this.type) this.numbers[at] = (this.numbers[at] as number) | SUBCLASSED;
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

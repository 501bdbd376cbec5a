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
import { Rows } from "./rows.js";
import { Surroundings } from "./surroundings.js";

export function seasonFactor(world: Simulation): number {
  return world.currentWeather.season === "spring" ? world.tuning.spread.springFactor : 1;
}

/** Moves heat between a world's propagators. */
export class HeatField implements GroupWork {
  readonly rows: Rows;
  /** A fire is spreading, and listeners may be running: no row can be freed. */
  private inSpread = false;
  /** Of all that have ever rested. */
  private longestRestingReach = -1;
  /** The weather that resting fires measured their reach in. */
  private weather: Weather;
  private readonly timers: TimerGroup;
  private readonly surroundings: Surroundings;

  constructor(
    private readonly world: Simulation,
    type: ComponentType<Propagator>,
  ) {
    this.rows = new Rows(type);
    this.weather = world.weather;
    this.timers = new TimerGroup(world.timers, this, world.tuning.spread.period);
    this.surroundings = new Surroundings(world, this.rows);
  }

  dismiss(propagator: Propagator): void {
    const row = propagator.rowIn(this.rows.numbers);
    if (row === undefined) return;
    propagator.entity.settleDraws();
    this.rows.abandon(row, propagator);
    this.surroundings.forget(row);
  }

  /** Sets a row's timer, unless it is running. */
  start(row: number): void {
    const { rows, world } = this;
    const { numbers } = rows;
    const at = row * RECORD_LENGTH;
    const flags = numbers[at + FLAGS] as number;
    if ((flags & RUNNING) !== 0) return;
    numbers[at + FLAGS] = flags | RUNNING;
    const delay = (rows.entities[row] as Entity).randomIn(world.tuning.spread.firstDelay);
    if ((flags & SUBCLASSED) !== 0) rows.owners[row]?.startOwnTimer(delay);
    else this.timers.start(row, dueTick(world.currentTick, delay));
  }

  /** One run of a row's timer. Returns whether the timer goes on. */
  run(row: number): boolean {
    const { rows, world } = this;
    const { numbers } = rows;
    if (rows.wantsFreeing) this.freeRows();
    if (world.currentWeather !== this.weather) this.followWeather();
    const owner = rows.owners[row];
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
    const row = propagator.rowIn(this.rows.numbers);
    const radius = this.longestRestingReach;
    if (row === undefined || radius < 0) return;
    const list = this.surroundings.of(row, propagator.entity, radius);
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, radius); i < end; i += 2) {
      this.rows.wake(rowAt(list, i));
    }
  }

  standIn(row: number): ReturnType<GroupWork["standIn"]> {
    const owner = this.rows.owners[row];
    return owner && { entity: owner.entity, owner, work: owner.run };
  }

  /** For a propagator that accepts heat and is not saturated. */
  offer(propagator: Propagator, amount: number, controlled: boolean): void {
    if (this.rows.wantsFreeing && !this.inSpread) this.freeRows();
    this.absorb(this.rows.rowOf(propagator), amount, controlled);
  }

  /** `row` is the entity's own, if it has a propagator. */
  heatAround(entity: Entity, row: number | undefined, radius: number): number {
    if (this.rows.wantsFreeing) this.freeRows();
    const { rows, surroundings } = this;
    const list = row === undefined ? surroundings.search(entity, radius) : surroundings.of(row, entity, radius);
    return summedHeat(rows.numbers, list, radius);
  }

  private absorb(row: number, amount: number, controlled: boolean): void {
    const entity = this.rows.entities[row] as Entity;
    if (entity.tagSet.has("fireimmune") || this.world.ground.turfAt(entity.atX, entity.atZ) === "scale") return;
    entity.settleDraws();
    const { numbers } = this.rows;
    const at = row * RECORD_LENGTH;
    const budget = numbers[at + BUDGET] as number;
    const taken = Math.min(amount, budget);
    const heat = (numbers[at + HEAT] as number) + taken;
    numbers[at + BUDGET] = budget - taken;
    numbers[at + HEAT] = heat;
    if (heat !== 0) this.start(row);
    if (heat <= (numbers[at + FLASHPOINT] as number)) return;
    this.rows.raise(row, SATURATED);
    if (!controlled) entity.dispatch("flashpoint", undefined);
  }

  /** Ends the run of a fire that a listener has put out or removed. Returns whether its timer goes on. */
  private endInterrupted(row: number, owner: Propagator): boolean {
    if (this.rows.owners[row] !== owner) return false;
    if (owner.heat !== 0) return true;
    owner.running = false;
    owner.drawBudget();
    return false;
  }

  /** Returns whether the row's timer goes on. */
  private spread(row: number, owner: Propagator): boolean {
    const { rows, world } = this;
    const { numbers } = rows;
    const { period, leastHeatShare } = world.tuning.spread;
    const at = row * RECORD_LENGTH;
    const own = numbers[at + FLAGS] as number;
    const reach = (own & SUBCLASSED) !== 0 ? owner.reach : (numbers[at + RANGE] as number) * seasonFactor(world);
    const dose = period * (numbers[at + HEAT_OUTPUT] as number);
    const controlled = (own & CONTROLLED) !== 0;
    const list = this.surroundings.of(row, rows.entities[row] as Entity, reach);
    let mayRest = true;
    this.inSpread = true;
    for (let i = FIRST_NEIGHBOUR; i < list.length; i += 2) {
      const other = rowAt(list, i);
      const distanceSquared = list[i + 1] as number;
      if (distanceSquared > reach * reach) break;
      if (other === row || !takesHeat(numbers[other * RECORD_LENGTH + FLAGS] as number)) continue;
      const nearness = distanceSquared === 0 ? 1 : 1 - distanceSquared / (reach * reach);
      this.absorb(other, dose * Math.max(leastHeatShare, nearness), controlled);
      mayRest = false;
    }
    if (this.isSpreading(at) && world.layouts.typesSeen.has(Health) && owner.scorch(reach, dose)) mayRest = false;
    this.inSpread = false;
    if (!this.isSpreading(at)) return this.endInterrupted(row, owner);
    if (mayRest && this.surroundings.keeps(row)) this.rest(row, reach);
    return true;
  }

  private isSpreading(at: number): boolean {
    return ((this.rows.numbers[at + FLAGS] as number) & SPREADING) !== 0;
  }

  private rest(row: number, reach: number): void {
    this.rows.raise(row, RESTING);
    this.longestRestingReach = Math.max(this.longestRestingReach, reach);
  }

  private followWeather(): void {
    const { season } = this.weather;
    this.weather = this.world.weather;
    if (season !== this.weather.season) for (let row = 0; row < this.rows.owners.length; row++) this.rows.wake(row);
  }

  /** Called only where no list is being walked. A row whose timer has yet to fire its last stays abandoned. */
  private freeRows(): void {
    this.surroundings.forgetAll();
    this.rows.freeAbandoned((row) => this.timers.has(row));
  }
}

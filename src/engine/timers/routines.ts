import { dueTick } from "../clock.js";
import type { Component } from "../component.js";
import type { Simulation } from "../simulation.js";
import { TimerEntry, type TimerState, type TimerWork } from "./timer.js";

/** Given the tick of a run that changes nothing, the tick of the next. */
export type Pace = (due: number) => number;

/**
 * The timer of a check that goes on all year and seldom finds anything. Routines run after their tick's other timers,
 * oldest entity first. As that order owes nothing to when they were set, one can rest and come back unnoticed.
 */
export class Routine extends TimerEntry {
  /** The first tick on which it is looked at: `due`, or later while it rests. */
  wakesOn: number;
  /** Its entity's, kept at hand for the heap. */
  readonly id: number;
  /** Its place in the heap. */
  index = 0;
  #restsUntil = 0;
  #pace: Pace | undefined = undefined;
  readonly #routines: Routines;

  constructor(owner: Component, work: TimerWork, due: number, period: number) {
    super(owner.entity, owner, work, due, period);
    this.wakesOn = due;
    this.id = owner.entity.id;
    this.#routines = owner.entity.world.routines;
    this.#routines.add(this);
  }

  /** Leaves out the runs before a tick, which must be ones that would change nothing. A repeating timer needs no `pace`. */
  rest(until: number, pace?: Pace): void {
    if (!this.entity.world.shortcuts) return;
    this.#restsUntil = until;
    this.#pace = pace;
    // One that is firing keeps its place until it is done.
    if (!this.#routines.isFiring(this)) this.#requeue();
  }

  /** Ends a rest: the next run is the one that would have come next anyway. */
  rouse(): void {
    if (this.#restsUntil === 0) return;
    this.#restsUntil = 0;
    if (this.#routines.isFiring(this)) return;
    this.catchUp();
    this.#requeue();
  }

  override fire(errors: unknown[]): void {
    const { due, entity } = this;
    entity.world.touch(entity);
    try {
      this.work.call(this.owner, entity);
    } catch (error) {
      errors.push(error);
    }
    if (this.due === due && this.period === 0) this.cancel();
    if (!this.pending || this.due !== due) return;
    this.due = dueTick(due, this.period);
    this.#requeue();
  }

  override setAgain(due: number, period: number): boolean {
    this.due = due;
    this.period = period;
    this.#restsUntil = 0;
    this.#requeue();
    return true;
  }

  override cancel(): void {
    if (this.pending) this.#routines.remove(this);
    super.cancel();
  }

  get resting(): boolean {
    return this.#restsUntil > 0;
  }

  /** Brings `due` to where it would be if it had not rested. */
  catchUp(): void {
    const last = this.#routines.lastTurnOf(this);
    while (this.due <= last) this.due = this.#pace?.(this.due) ?? dueTick(this.due, this.period);
  }

  #requeue(): void {
    this.wakesOn = Math.max(this.due, this.#restsUntil);
    this.#routines.reorder(this);
  }
}

const nameOf = ({ owner, work }: Routine) => `${owner && (owner.constructor as { key?: string }).key}.${work.name}`;

/** The order within a tick. */
function precedes(a: Routine, b: Routine): boolean {
  return a.id === b.id ? nameOf(a) < nameOf(b) : a.id < b.id;
}

function wakesBefore(a: Routine, b: Routine): boolean {
  return a.wakesOn === b.wakesOn ? precedes(a, b) : a.wakesOn < b.wakesOn;
}

/** A world's routines, in a binary heap. */
export class Routines {
  readonly #heap: Routine[] = [];
  #current: Routine | undefined = undefined;
  readonly #world: Simulation;

  constructor(world: Simulation) {
    this.#world = world;
  }

  get nextBusyTick(): number {
    return this.#heap.length > 0 ? (this.#heap[0] as Routine).wakesOn : Infinity;
  }

  /** An error goes to `errors` and does not hold up the others. */
  run(tick: number, errors: unknown[]): void {
    while (this.nextBusyTick <= tick) {
      const routine = this.#heap[0] as Routine;
      if (routine.resting) {
        routine.rouse();
      } else {
        this.#current = routine;
        routine.fire(errors);
      }
    }
    this.#current = undefined;
  }

  rouseAll(): void {
    for (const routine of [...this.#heap]) routine.rouse();
  }

  /** Every routine as if none had rested, in the order in which they will fire. */
  pending(): TimerState[] {
    for (const routine of this.#heap) routine.catchUp();
    return this.#heap.toSorted((a, b) => a.due - b.due || (precedes(a, b) ? -1 : 1));
  }

  isFiring(routine: Routine): boolean {
    return routine === this.#current && routine.due === this.#world.currentTick;
  }

  /** The last tick on which a routine's turn has gone by. */
  lastTurnOf(routine: Routine): number {
    const current = this.#current;
    return current !== undefined && !precedes(current, routine) ? this.#world.currentTick : this.#world.weatherTick;
  }

  add(routine: Routine): void {
    routine.index = this.#heap.push(routine) - 1;
    this.reorder(routine);
  }

  remove(routine: Routine): void {
    const last = this.#heap.pop() as Routine;
    if (last === routine) return;
    last.index = routine.index;
    this.reorder(last);
  }

  /** Moves a routine up or down to where it belongs. */
  reorder(routine: Routine): void {
    const heap = this.#heap;
    let at = routine.index;
    while (at > 0 && wakesBefore(routine, heap[(at - 1) >> 1] as Routine)) at = this.#move((at - 1) >> 1, at);
    for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && wakesBefore(heap[child + 1] as Routine, heap[child] as Routine)) child++;
      if (!wakesBefore(heap[child] as Routine, routine)) break;
      at = this.#move(child, at);
    }
    heap[at] = routine;
    routine.index = at;
  }

  /** Returns the place that is left free. */
  #move(from: number, to: number): number {
    const routine = this.#heap[from] as Routine;
    this.#heap[to] = routine;
    routine.index = to;
    return from;
  }
}

import { dueTick } from "./clock.js";
import type { Component } from "./component.js";
import type { Entity } from "./entity.js";

export type TimerWork = (this: Component | undefined, entity: Entity) => void;

/** Work that is waiting for its tick. */
export interface Timer {
  /** The tick on which it next fires. */
  readonly due: number;
  /** False once it has been cancelled, or has fired and does not repeat. */
  readonly pending: boolean;
  cancel(): void;
}

/** A timer sits in two linked lists, its entity's and its slot's, so that repeating allocates nothing. */
export class TimerEntry implements Timer {
  pending = true;
  nextInSlot: TimerEntry | undefined = undefined;
  nextOfEntity: TimerEntry | undefined;
  previousOfEntity: TimerEntry | undefined = undefined;

  constructor(
    readonly entity: Entity,
    readonly owner: Component | undefined,
    readonly work: TimerWork,
    public due: number,
    /** 0 for a timer that fires once. */
    public period: number,
  ) {
    this.nextOfEntity = entity.firstTimer;
    if (entity.firstTimer) entity.firstTimer.previousOfEntity = this;
    entity.firstTimer = this;
  }

  /** The entry stays in its slot until the wheel next passes it. */
  cancel(): void {
    if (!this.pending) return;
    this.pending = false;
    if (this.nextOfEntity) this.nextOfEntity.previousOfEntity = this.previousOfEntity;
    if (this.previousOfEntity) this.previousOfEntity.nextOfEntity = this.nextOfEntity;
    else this.entity.firstTimer = this.nextOfEntity;
    this.nextOfEntity = this.previousOfEntity = undefined;
  }
}

const SLOTS = 2048;

/** Timers by due tick, modulo the number of slots. Each slot keeps the order in which they were set. */
export class TimerWheel {
  readonly #first = new Array<TimerEntry | undefined>(SLOTS).fill(undefined);
  readonly #last = new Array<TimerEntry | undefined>(SLOTS).fill(undefined);
  #firing: TimerEntry | undefined;

  add(timer: TimerEntry): TimerEntry {
    const slot = timer.due & (SLOTS - 1);
    const last = this.#last[slot];
    timer.nextInSlot = undefined;
    if (last) last.nextInSlot = timer;
    else this.#first[slot] = timer;
    this.#last[slot] = timer;
    return timer;
  }

  /** Fires what is due. An error goes to `errors` and does not hold up the other timers. */
  run(tick: number, errors: unknown[]): void {
    let next = this.#takeDue(tick);
    while (next) {
      const timer = next;
      next = timer.nextInSlot;
      if (!timer.pending) continue;
      this.#firing = timer;
      try {
        timer.work.call(timer.owner, timer.entity);
      } catch (error) {
        errors.push(error);
      }
      if (this.#firing !== timer) continue;
      this.#firing = undefined;
      if (timer.period === 0) {
        timer.cancel();
      } else if (timer.pending) {
        timer.due = dueTick(tick, timer.period);
        this.add(timer);
      }
    }
  }

  /** Sets a timer again in place, if it is the one that is firing; any other is still in its slot. */
  reuse(timer: TimerEntry, due: number, period: number): boolean {
    if (timer !== this.#firing) return false;
    this.#firing = undefined;
    timer.due = due;
    timer.period = period;
    this.add(timer);
    return true;
  }

  /** The first tick from `from` to `to` on which a timer may be due, or else `to`. */
  nextBusyTick(from: number, to: number): number {
    const first = this.#first;
    let tick = from;
    while (tick < to && first[tick & (SLOTS - 1)] === undefined) tick++;
    return tick;
  }

  /** Every pending timer, in the order in which they will fire. */
  pending(): TimerEntry[] {
    const timers: TimerEntry[] = [];
    for (const first of this.#first) {
      for (let timer = first; timer; timer = timer.nextInSlot) if (timer.pending) timers.push(timer);
    }
    return timers.sort((a, b) => a.due - b.due);
  }

  /** Unlinks the timers due on `tick` as a list, and leaves those due on a later turn of the wheel. */
  #takeDue(tick: number): TimerEntry | undefined {
    const slot = tick & (SLOTS - 1);
    let next = this.#first[slot];
    this.#first[slot] = this.#last[slot] = undefined;
    let first: TimerEntry | undefined;
    let last: TimerEntry | undefined;
    while (next) {
      const timer = next;
      next = timer.nextInSlot;
      if (!timer.pending) continue;
      if (timer.due > tick) {
        this.add(timer);
        continue;
      }
      if (last) last.nextInSlot = timer;
      else first = timer;
      last = timer;
    }
    if (last) last.nextInSlot = undefined;
    return first;
  }
}

import { dueTick } from "../clock.js";
import { TimerEntry, type TimerState } from "./timer.js";
import type { Batch } from "./timer-group.js";

export type Queued = TimerEntry | Batch;

export interface Ticks {
  has(tick: number): boolean;
}

const SLOTS = 2048;

/** Timers by due tick, modulo the number of slots. Each slot keeps the order in which they were set. */
export class TimerWheel {
  private readonly first = new Array<Queued | undefined>(SLOTS).fill(undefined);
  private readonly last = new Array<Queued | undefined>(SLOTS).fill(undefined);
  private firing: TimerEntry | undefined = undefined;

  add(timer: Queued): void {
    const slot = timer.due & (SLOTS - 1);
    const last = this.last[slot];
    timer.nextInSlot = undefined;
    if (last !== undefined) last.nextInSlot = timer;
    else this.first[slot] = timer;
    this.last[slot] = timer;
  }

  /** What was set last for a tick, if nothing has followed it into its slot. */
  lastAt(due: number): Queued | undefined {
    const last = this.last[due & (SLOTS - 1)];
    return last !== undefined && last.due === due ? last : undefined;
  }

  /** Fires what is due. An error goes to `errors` and does not hold up the other timers. */
  run(tick: number, errors: unknown[]): void {
    const slot = tick & (SLOTS - 1);
    let next = this.first[slot];
    if (next === undefined) return;
    this.first[slot] = this.last[slot] = undefined;
    let firstWaiting: Queued | undefined;
    let lastWaiting: Queued | undefined;
    while (next !== undefined) {
      const timer: Queued = next;
      next = timer.nextInSlot;
      if (!timer.pending) continue;
      if (timer.due > tick) {
        if (lastWaiting !== undefined) lastWaiting.nextInSlot = timer;
        else firstWaiting = timer;
        lastWaiting = timer;
      } else if (timer instanceof TimerEntry) {
        this.fire(timer, errors);
      } else {
        timer.group.fire(timer, errors);
      }
    }
    if (lastWaiting === undefined) return;
    // What waits for a later turn of the wheel stays ahead of whatever has been set meanwhile.
    lastWaiting.nextInSlot = this.first[slot];
    this.first[slot] = firstWaiting;
    this.last[slot] ??= lastWaiting;
  }

  /** Sets a timer again in place, if it is the one that is firing; any other is still in its slot. */
  reuse(timer: TimerEntry, due: number, period: number): boolean {
    if (timer !== this.firing) return false;
    this.firing = undefined;
    timer.due = due;
    timer.period = period;
    this.add(timer);
    return true;
  }

  /** The first tick from `from` to `to` on which a timer may be due or that is `wanted`, or else `to`. */
  nextBusyTick(from: number, to: number, wanted: Ticks): number {
    const { first } = this;
    let tick = from;
    while (tick < to && first[tick & (SLOTS - 1)] === undefined && !wanted.has(tick)) tick++;
    return tick;
  }

  /** Every pending timer, in the order in which they will fire. */
  pending(): TimerState[] {
    const timers: TimerState[] = [];
    for (const first of this.first) {
      for (let timer = first; timer; timer = timer.nextInSlot) {
        if (!(timer instanceof TimerEntry)) for (const state of timer.group.statesOf(timer)) timers.push(state);
        else if (timer.pending) timers.push(timer);
      }
    }
    return timers.sort((a, b) => a.due - b.due);
  }

  private fire(timer: TimerEntry, errors: unknown[]): void {
    this.firing = timer;
    try {
      timer.work.call(timer.owner, timer.entity);
    } catch (error) {
      errors.push(error);
    }
    if (this.firing !== timer) return;
    this.firing = undefined;
    if (timer.period === 0) {
      timer.cancel();
    } else if (timer.pending) {
      timer.due = dueTick(timer.due, timer.period);
      this.add(timer);
    }
  }
}

import type { Queued, TimerState } from "./timer.js";

const SLOTS = 2048;

/** Timers by due tick, modulo the number of slots. Each slot keeps the order in which they were set. */
export class TimerWheel {
  readonly #first = new Array<Queued | undefined>(SLOTS).fill(undefined);
  readonly #last = new Array<Queued | undefined>(SLOTS).fill(undefined);

  add(timer: Queued): void {
    const slot = timer.due & (SLOTS - 1);
    const last = this.#last[slot];
    timer.nextInSlot = undefined;
    if (last !== undefined) last.nextInSlot = timer;
    else this.#first[slot] = timer;
    this.#last[slot] = timer;
  }

  /** What was set last for a tick, if nothing has followed it into its slot. */
  lastAt(due: number): Queued | undefined {
    const last = this.#last[due & (SLOTS - 1)];
    return last !== undefined && last.due === due ? last : undefined;
  }

  /** Fires what is due. An error goes to `errors` and does not hold up the other timers. */
  run(tick: number, errors: unknown[]): void {
    const slot = tick & (SLOTS - 1);
    let next = this.#first[slot];
    if (next === undefined) return;
    this.#first[slot] = this.#last[slot] = undefined;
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
      } else {
        timer.fire(errors);
      }
    }
    if (lastWaiting === undefined) return;
    // What waits for a later turn of the wheel stays ahead of whatever has been set meanwhile.
    lastWaiting.nextInSlot = this.#first[slot];
    this.#first[slot] = firstWaiting;
    this.#last[slot] ??= lastWaiting;
  }

  /** The first tick from `from` to `to` on which a timer may be due, or else `to`. */
  nextBusyTick(from: number, to: number): number {
    const first = this.#first;
    const wholeTurn = from + SLOTS;
    let tick = from;
    while (tick < to && tick < wholeTurn && first[tick & (SLOTS - 1)] === undefined) tick++;
    return tick === wholeTurn ? to : tick;
  }

  /** Every pending timer, in the order in which they will fire. */
  pending(): TimerState[] {
    const timers: TimerState[] = [];
    for (const first of this.#first) {
      for (let timer = first; timer; timer = timer.nextInSlot) {
        if (timer.pending) for (const state of timer.states()) timers.push(state);
      }
    }
    return timers.sort((a, b) => a.due - b.due);
  }
}

import { dueTick } from "../clock.js";
import type { Queued, TimerState } from "./timer.js";
import type { TimerWheel } from "./wheel.js";

/** What the timers of a group do. */
export interface GroupWork {
  /** Returns whether the member's timer goes on. */
  run(member: number): boolean;
  /** The ordinary timer that a snapshot records in a member's place, or undefined if `run` would only stop it. */
  standIn(member: number): Pick<TimerState, "entity" | "owner" | "work"> | undefined;
}

const IDLE = -2;
const LAST = -1;

/** Members of a group that were set one after another for the same tick. They take one place in the wheel. */
class Batch implements Queued {
  readonly pending = true;
  nextInSlot: Queued | undefined = undefined;

  constructor(
    readonly group: TimerGroup,
    readonly due: number,
    readonly first: number,
    public last: number,
  ) {}

  fire(errors: unknown[]): void {
    this.group.fire(this, errors);
  }

  states(): TimerState[] {
    return this.group.statesOf(this);
  }
}

/**
 * Thousands of repeating timers with the same work and period, each a number from 0 rather than an object. They fire
 * in the same order, among themselves and among all others, as ordinary timers would.
 */
export class TimerGroup {
  /** For each member: the one after it in its batch, `LAST` or `IDLE`. */
  readonly #next: number[] = [];

  constructor(
    readonly wheel: TimerWheel,
    readonly work: GroupWork,
    readonly period: number,
  ) {}

  has(member: number): boolean {
    return (this.#next[member] ?? IDLE) !== IDLE;
  }

  /** Sets a member's timer, unless it has one. */
  start(member: number, due: number): void {
    while (this.#next.length <= member) this.#next.push(IDLE);
    if (!this.has(member)) this.#enqueue(member, due);
  }

  fire(batch: Batch, errors: unknown[]): void {
    const due = dueTick(batch.due, this.period);
    let tail: Batch | undefined;
    for (let following = batch.first; following !== LAST; ) {
      const member = following;
      following = this.#next[member] as number;
      let again = true;
      try {
        again = this.work.run(member);
      } catch (error) {
        errors.push(error);
      }
      if (!again) this.#next[member] = IDLE;
      // The run may have set another timer for that tick, behind the batch.
      else if (tail === undefined || tail.nextInSlot !== undefined) tail = this.#enqueue(member, due);
      else this.#append(member, tail);
    }
  }

  statesOf(batch: Batch): TimerState[] {
    const states: TimerState[] = [];
    for (let member = batch.first; member !== LAST; member = this.#next[member] as number) {
      const standIn = this.work.standIn(member);
      if (standIn) states.push({ ...standIn, due: batch.due, period: this.period });
    }
    return states;
  }

  /** Returns the batch that the member has joined. */
  #enqueue(member: number, due: number): Batch {
    const tail = this.wheel.lastAt(due);
    const batch = tail instanceof Batch && tail.group === this ? tail : new Batch(this, due, member, member);
    if (batch !== tail) this.wheel.add(batch);
    this.#append(member, batch);
    return batch;
  }

  #append(member: number, batch: Batch): void {
    this.#next[batch.last] = member;
    this.#next[member] = LAST;
    batch.last = member;
  }
}

import { dueTick } from "../clock.js";
import type { TimerState } from "./timer.js";
import type { Queued, TimerWheel } from "./wheel.js";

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
export class Batch {
  nextInSlot: Queued | undefined = undefined;
  readonly pending = true;
  due = 0;
  first = LAST;
  last = LAST;

  constructor(readonly group: TimerGroup) {}
}

/**
 * Thousands of repeating timers with the same work and period, each a number from 0 rather than an object. They fire
 * in the same order, among themselves and among all others, as ordinary timers would.
 */
export class TimerGroup {
  /** For each member: the one after it in its batch, `LAST` or `IDLE`. */
  private readonly next: number[] = [];
  private spare: Batch | undefined = undefined;

  constructor(
    private readonly wheel: TimerWheel,
    private readonly work: GroupWork,
    private readonly period: number,
  ) {}

  has(member: number): boolean {
    return member < this.next.length && this.next[member] !== IDLE;
  }

  /** Sets a member's timer, unless it has one. */
  start(member: number, due: number): void {
    while (this.next.length <= member) this.next.push(IDLE);
    if (this.next[member] === IDLE) this.enqueue(member, due);
  }

  /** An error goes to `errors` and does not hold up the other members. */
  fire(batch: Batch, errors: unknown[]): void {
    const { next, work } = this;
    const due = dueTick(batch.due, this.period);
    let tail: Batch | undefined;
    for (let following = batch.first; following !== LAST; ) {
      const member = following;
      following = next[member] as number;
      let again = true;
      try {
        again = work.run(member);
      } catch (error) {
        errors.push(error);
      }
      next[member] = again ? LAST : IDLE;
      if (!again) continue;
      // The run may have set another timer for that tick, behind the batch.
      if (tail === undefined || tail.nextInSlot !== undefined) {
        tail = this.enqueue(member, due);
      } else {
        next[tail.last] = member;
        tail.last = member;
      }
    }
    this.spare = batch;
  }

  statesOf(batch: Batch): TimerState[] {
    const states: TimerState[] = [];
    for (let member = batch.first; member !== LAST; member = this.next[member] as number) {
      const standIn = this.work.standIn(member);
      if (standIn) states.push({ ...standIn, due: batch.due, period: this.period });
    }
    return states;
  }

  /** Returns the batch that the member has joined. */
  private enqueue(member: number, due: number): Batch {
    const { next } = this;
    const tail = this.wheel.lastAt(due);
    next[member] = LAST;
    if (tail instanceof Batch && tail.group === this) {
      next[tail.last] = member;
      tail.last = member;
      return tail;
    }
    const batch = this.spare ?? new Batch(this);
    this.spare = undefined;
    batch.due = due;
    batch.first = batch.last = member;
    this.wheel.add(batch);
    return batch;
  }
}

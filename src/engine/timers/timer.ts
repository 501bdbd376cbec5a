import { dueTick } from "../clock.js";
import type { Component } from "../component.js";
import type { Entity } from "../entity.js";

export type TimerWork = (this: Component | undefined, entity: Entity) => void;

/** Work that is waiting for its tick. */
export interface Timer {
  /** The tick on which it next fires. */
  readonly due: number;
  /** False once it has been cancelled, or has fired and does not repeat. */
  readonly pending: boolean;
  cancel(): void;
}

/** What a snapshot records of a timer. */
export type TimerState = Pick<TimerEntry, "entity" | "owner" | "work" | "due" | "period">;

/** What waits in the wheel: a timer, or several that fire together. */
export interface Queued extends Pick<Timer, "due" | "pending"> {
  nextInSlot: Queued | undefined;
  /** An error goes to `errors` and does not hold up other timers. */
  fire(errors: unknown[]): void;
  states(): TimerState[];
}

/** A timer sits in two linked lists, its entity's and its slot's, so that repeating allocates nothing. */
export class TimerEntry implements Timer, Queued {
  pending = true;
  nextInSlot: Queued | undefined = undefined;
  nextOfEntity: TimerEntry | undefined;
  #previousOfEntity: TimerEntry | undefined = undefined;
  #firing = false;

  /** `period` is 0 for a timer that fires once. */
  constructor(
    readonly entity: Entity,
    readonly owner: Component | undefined,
    readonly work: TimerWork,
    public due: number,
    public period: number,
  ) {
    this.nextOfEntity = entity.firstTimer;
    if (entity.firstTimer !== undefined) entity.firstTimer.#previousOfEntity = this;
    entity.firstTimer = this;
  }

  fire(errors: unknown[]): void {
    this.#firing = true;
    this.entity.world.touch(this.entity);
    try {
      this.work.call(this.owner, this.entity);
    } catch (error) {
      errors.push(error);
    }
    if (!this.#firing) return;
    if (this.period === 0) this.cancel();
    else if (this.pending) this.setAgain(dueTick(this.due, this.period), this.period);
  }

  /** Returns false, and does nothing, unless it is firing: at any other time it is still in its slot. */
  setAgain(due: number, period: number): boolean {
    if (!this.#firing) return false;
    this.#firing = false;
    this.due = due;
    this.period = period;
    this.entity.world.timers.add(this);
    return true;
  }

  states(): TimerState[] {
    return [this];
  }

  /** The entry stays in its slot until the wheel next passes it. */
  cancel(): void {
    if (!this.pending) return;
    const next = this.nextOfEntity;
    const previous = this.#previousOfEntity;
    this.pending = false;
    this.nextOfEntity = this.#previousOfEntity = undefined;
    if (next !== undefined) next.#previousOfEntity = previous;
    if (previous !== undefined) previous.nextOfEntity = next;
    else this.entity.firstTimer = next;
  }
}

import type { Component } from "../component.js";
import type { Entity } from "../entity.js";
import type { Queued } from "./wheel.js";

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

/** A timer sits in two linked lists, its entity's and its slot's, so that repeating allocates nothing. */
export class TimerEntry implements Timer {
  declare nextInSlot: Queued | undefined;
  declare pending: boolean;
  declare due: number;
  /** 0 for a timer that fires once. */
  declare period: number;
  declare readonly work: TimerWork;
  declare readonly owner: Component | undefined;
  declare readonly entity: Entity;
  declare nextOfEntity: TimerEntry | undefined;
  declare previousOfEntity: TimerEntry | undefined;

  constructor(entity: Entity, owner: Component | undefined, work: TimerWork, due: number, period: number) {
    const next = entity.firstTimer;
    this.nextInSlot = undefined;
    this.pending = true;
    this.due = due;
    this.period = period;
    this.work = work;
    this.owner = owner;
    this.entity = entity;
    this.nextOfEntity = next;
    this.previousOfEntity = undefined;
    if (next !== undefined) next.previousOfEntity = this;
    entity.firstTimer = this;
  }

  /** The entry stays in its slot until the wheel next passes it. */
  cancel(): void {
    if (!this.pending) return;
    const { nextOfEntity: next, previousOfEntity: previous } = this;
    this.pending = false;
    this.nextOfEntity = this.previousOfEntity = undefined;
    if (next !== undefined) next.previousOfEntity = previous;
    if (previous !== undefined) previous.nextOfEntity = next;
    else this.entity.firstTimer = next;
  }
}

import type { ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Propagator } from "./propagator.js";
import { FLAGS, HEAT, newRecord, RECORD_LENGTH, RESTING, SUBCLASSED } from "./record.js";

/** Freeing rows costs every list of neighbours, so it waits for at least this many. */
const FEWEST_TO_FREE = 64;

/**
 * The records of the propagators that fire has come near, in one array, so that a large fire touches little memory.
 * Which row a thing has changes no result.
 */
export class Rows {
  readonly numbers = newRecord();
  /** The row of a removed propagator has none, and is blank until it is freed: lists and timers may still name it. */
  readonly owners: (Propagator | undefined)[] = [];
  readonly entities: (Entity | undefined)[] = [];
  /** It is growing, though many of its rows are blank. */
  wantsFreeing = false;
  private abandoned: number[] = [];
  private readonly free: number[] = [];

  constructor(readonly type: ComponentType<Propagator>) {}

  /** Gives it a row if it has none. */
  rowOf(propagator: Propagator): number {
    return propagator.rowIn(this.numbers) ?? this.admit(propagator);
  }

  /** The propagator takes its record with it. */
  abandon(row: number, propagator: Propagator): void {
    propagator.moveRecord(newRecord(), 0);
    this.numbers[row * RECORD_LENGTH + FLAGS] = 0;
    this.numbers[row * RECORD_LENGTH + HEAT] = 0;
    this.owners[row] = this.entities[row] = undefined;
    this.abandoned.push(row);
  }

  freeAbandoned(stillNamed: (row: number) => boolean): void {
    this.wantsFreeing = false;
    for (const row of this.abandoned) if (!stillNamed(row)) this.free.push(row);
    this.abandoned = this.abandoned.filter(stillNamed);
  }

  raise(row: number, flag: number): void {
    const at = row * RECORD_LENGTH + FLAGS;
    this.numbers[at] = (this.numbers[at] as number) | flag;
  }

  wake(row: number): void {
    const at = row * RECORD_LENGTH + FLAGS;
    this.numbers[at] = (this.numbers[at] as number) & ~RESTING;
  }

  private admit(propagator: Propagator): number {
    const count = this.owners.length;
    const row = this.free.pop() ?? count;
    if (row === count && this.abandoned.length >= Math.max(FEWEST_TO_FREE, count / 2)) this.wantsFreeing = true;
    propagator.moveRecord(this.numbers, row);
    if (propagator.constructor !== this.type) this.raise(row, SUBCLASSED);
    this.owners[row] = propagator;
    this.entities[row] = propagator.entity;
    return row;
  }
}

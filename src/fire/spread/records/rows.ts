import type { Component } from "../../../engine/component.js";
import type { Entity } from "../../../engine/entity.js";
import { blankNumbers, RECORD, type SpreadRecord } from "./record.js";

/** Freeing rows costs every list of neighbours, so it waits for at least this many. */
const FEWEST_TO_FREE = 64;

/** What the spread needs of a `Propagator`. */
export interface Spreader extends Component {
  readonly spreadRecord: SpreadRecord;
  readonly reach: number;
  run(): void;
}

/**
 * The records of the propagators that fire has come near, in one array, so that a large fire touches little memory.
 * Which row a thing has changes no result.
 */
export class Rows {
  /** A row's record starts at `row * RECORD.LENGTH`. */
  readonly numbers = blankNumbers();
  /** The row of a removed propagator has none, and is blank until it is freed: lists and timers may still name it. */
  readonly owners: (Spreader | undefined)[] = [];
  readonly entities: (Entity | undefined)[] = [];
  /** It is growing, though many of its rows are blank. */
  wantsFreeing = false;
  readonly #free: number[] = [];
  #abandoned: number[] = [];

  find(owner: Spreader): number | undefined {
    return owner.spreadRecord.rowIn(this.numbers);
  }

  /** Gives it a row if it has none. */
  rowOf(owner: Spreader): number {
    return this.find(owner) ?? this.#admit(owner);
  }

  /** The owner takes its record with it. */
  abandon(row: number): void {
    this.owners[row]?.spreadRecord.moveTo(blankNumbers(), 0);
    this.numbers.fill(0, row * RECORD.LENGTH, (row + 1) * RECORD.LENGTH);
    this.owners[row] = this.entities[row] = undefined;
    this.#abandoned.push(row);
  }

  freeAbandoned(stillNamed: (row: number) => boolean): void {
    this.wantsFreeing = false;
    for (const row of this.#abandoned) if (!stillNamed(row)) this.#free.push(row);
    this.#abandoned = this.#abandoned.filter(stillNamed);
  }

  #admit(owner: Spreader): number {
    const count = this.owners.length;
    const row = this.#free.pop() ?? count;
    if (row === count && this.#abandoned.length >= Math.max(FEWEST_TO_FREE, count / 2)) this.wantsFreeing = true;
    owner.spreadRecord.moveTo(this.numbers, row);
    this.owners[row] = owner;
    this.entities[row] = owner.entity;
    return row;
  }
}

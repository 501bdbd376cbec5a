/**
 * A propagator's record is a few numbers in a row of an array. It has an array to itself until fire comes near, and
 * one of its world's `Rows` from then on. These are the places in a row, the most used first.
 */
export const FLAGS = 0;
export const HEAT = 1;
export const DECAY_RATE = 2;
/** The budgets that it should have drawn by now, and has not. Only the last counts, and only if it is given heat. */
export const OWED_DRAWS = 3;
export const RANGE = 4;
export const HEAT_OUTPUT = 5;
/** How much more heat it can take before its next run. */
export const BUDGET = 6;
export const FLASHPOINT = 7;
export const DAMAGE_RANGE = 8;
export const RECORD_LENGTH = 9;

/** The bits of `FLAGS`. */
export const ACCEPTS_HEAT = 1;
export const SATURATED = 2;
export const SPREADING = 4;
export const CONTROLLED = 8;
export const RUNNING = 16;
/** It found nothing in reach to heat or to hurt, and need not look again until that may have changed. */
export const RESTING = 32;
/** It is of a subclass, which may have its own `reach` and `onRemove`. It gets an ordinary timer, and never rests. */
export const SUBCLASSED = 64;

/** The NaN has the runtime keep every record as unboxed fractions. */
const BLANK: readonly number[] = [0, 0, 1, 0, 0, 0, 0, Number.NaN, 0];

export function newRecord(flashpoint = 0): number[] {
  const record = BLANK.slice();
  record[FLASHPOINT] = flashpoint;
  return record;
}

export function takesHeat(flags: number): boolean {
  return (flags & (ACCEPTS_HEAT | SATURATED)) === ACCEPTS_HEAT;
}

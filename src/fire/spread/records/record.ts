/**
 * A propagator's state is a record of numbers, and these are their places in it. Unpack the names at the top of a
 * module: the runtime compiles a module's own constants in, but reads an imported one anew each time.
 */
export const RECORD = {
  FLAGS: 0,
  HEAT: 1,
  DECAY_RATE: 2,
  /** How much more heat it can take before its next run. */
  BUDGET: 3,
  FLASHPOINT: 4,
  RANGE: 5,
  HEAT_OUTPUT: 6,
  DAMAGE_RANGE: 7,
  LENGTH: 8,
} as const;

/** The bits of `FLAGS`. `RUNNING` means that its timer is set. */
export const BITS = { ACCEPTS_HEAT: 1, SATURATED: 2, SPREADING: 4, CONTROLLED: 8, RUNNING: 16 } as const;

const { FLAGS, FLASHPOINT, LENGTH } = RECORD;
const { ACCEPTS_HEAT, SATURATED } = BITS;

/** The NaN has the runtime keep every record as unboxed fractions. */
const BLANK: readonly number[] = [0, 0, 1, Number.NaN, 0, 0, 0, 0];

export const blankNumbers = (): number[] => BLANK.slice();

export function takesHeat(flags: number): boolean {
  return (flags & (ACCEPTS_HEAT | SATURATED)) === ACCEPTS_HEAT;
}

/** One record, wherever it lies: in an array of its own, or as a row of `Rows`. */
export class SpreadRecord {
  #numbers = blankNumbers();
  #at = 0;

  constructor(flashpoint: number) {
    this.set(FLASHPOINT, flashpoint);
  }

  get(place: number): number {
    return this.#numbers[this.#at + place] as number;
  }

  set(place: number, value: number): void {
    this.#numbers[this.#at + place] = value;
  }

  has(flag: number): boolean {
    return (this.get(FLAGS) & flag) !== 0;
  }

  flag(flag: number, on: boolean): void {
    this.set(FLAGS, on ? this.get(FLAGS) | flag : this.get(FLAGS) & ~flag);
  }

  /** The row of these numbers that it is, if it is one. */
  rowIn(numbers: readonly number[]): number | undefined {
    return numbers === this.#numbers ? this.#at / LENGTH : undefined;
  }

  /** The row may be the one just past the end. */
  moveTo(numbers: number[], row: number): void {
    const at = row * LENGTH;
    for (let place = 0; place < LENGTH; place++) numbers[at + place] = this.get(place);
    this.#numbers = numbers;
    this.#at = at;
  }
}

import type { ReadingValue } from "./readings.js";

/** Samples from `start` up to, but not including, `end`, which all have one value. */
export interface Stretch {
  readonly value: ReadingValue;
  readonly start: number;
  readonly end: number;
}

const FIRST_CAPACITY = 8;

function doubled<T extends Float64Array | Uint32Array>(array: T, empty: (length: number) => T): T {
  const longer = empty(2 * array.length);
  longer.set(array);
  return longer;
}

/** One reading's samples. Only its changes take room, and that is outside the heap. */
export class Series implements Iterable<ReadingValue> {
  length = 0;
  #stretches = 0;
  #last: ReadingValue | undefined;
  /** For each stretch: its first sample, and either 0 and its number or its place in `#others`, from 1. */
  #starts = new Uint32Array(FIRST_CAPACITY);
  #codes = new Uint32Array(FIRST_CAPACITY);
  #numbers = new Float64Array(FIRST_CAPACITY);
  readonly #others: ReadingValue[] = [];

  get last(): ReadingValue | undefined {
    return this.#last;
  }

  push(value: ReadingValue): void {
    if (!Object.is(value, this.#last)) this.#begin(value);
    this.length++;
  }

  *stretches(): Generator<Stretch> {
    for (let i = 0; i < this.#stretches; i++) {
      const code = this.#codes[i] as number;
      const value = (code === 0 ? this.#numbers[i] : this.#others[code - 1]) as ReadingValue;
      const end = i + 1 < this.#stretches ? (this.#starts[i + 1] as number) : this.length;
      yield { value, start: this.#starts[i] as number, end };
    }
  }

  *[Symbol.iterator](): Generator<ReadingValue> {
    for (const { value, start, end } of this.stretches()) for (let i = start; i < end; i++) yield value;
  }

  #begin(value: ReadingValue): void {
    const at = this.#stretches++;
    if (at === this.#starts.length) {
      this.#starts = doubled(this.#starts, (length) => new Uint32Array(length));
      this.#codes = doubled(this.#codes, (length) => new Uint32Array(length));
      this.#numbers = doubled(this.#numbers, (length) => new Float64Array(length));
    }
    this.#last = value;
    this.#starts[at] = this.length;
    if (typeof value === "number") this.#numbers[at] = value;
    else this.#codes[at] = this.#others.indexOf(value) + 1 || this.#others.push(value);
  }
}

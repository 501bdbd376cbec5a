/** A binary arithmetic coder that learns as it goes. It uses only whole numbers, so every engine gives the same bytes. */

/** Writes a bit and gives it back, or ignores `bit` and reads one. So one description of a format serves both ways. */
export interface BitCoder {
  /** Bits in the same `context` are taken to be alike. Without one, 0 and 1 are as likely. */
  code(bit: number, context?: string): number;
}

const SCALE = 4096;
/** A context forgets what it saw more than about this many bits ago. */
const MEMORY = 60;

/** The interval that the bits so far have narrowed down, and what they have taught. */
abstract class Interval implements BitCoder {
  readonly #seen = new Map<string | undefined, [zeros: number, ones: number]>();
  #low = 0;
  #high = 0xffff_ffff;

  protected abstract decide(bit: number, split: number): number;
  /** The interval's top byte is settled. */
  protected abstract shift(byte: number): void;

  protected get low(): number {
    return this.#low;
  }

  code(given: number, context?: string): number {
    const seen = this.#seen.get(context) ?? [0, 0];
    const ones = Math.floor((SCALE * (2 * seen[1] + 1)) / (2 * (seen[0] + seen[1]) + 2));
    const split = this.#low + Math.floor(((this.#high - this.#low) * ones) / SCALE);
    const bit = this.decide(given, split);
    if (bit) this.#high = split;
    else this.#low = split + 1;
    while (this.#low >>> 24 === this.#high >>> 24) {
      this.shift(this.#low >>> 24);
      this.#low = (this.#low << 8) >>> 0;
      this.#high = ((this.#high << 8) | 255) >>> 0;
    }
    if (context !== undefined) {
      seen[bit ? 1 : 0]++;
      this.#seen.set(context, seen[0] + seen[1] > MEMORY ? [seen[0] >> 1, seen[1] >> 1] : seen);
    }
    return bit;
  }
}

export class BitWriter extends Interval {
  readonly #bytes: number[] = [];

  protected decide(bit: number): number {
    return bit;
  }

  protected shift(byte: number): void {
    this.#bytes.push(byte);
  }

  finish(): Uint8Array {
    return Uint8Array.from([...this.#bytes, ...[24, 16, 8, 0].map((place) => this.low >>> place)]);
  }
}

/** Throws if it is asked for more than was written. */
export class BitReader extends Interval {
  readonly #bytes: Uint8Array;
  #value = 0;
  #used = 0;

  constructor(bytes: Uint8Array) {
    super();
    this.#bytes = bytes;
    for (let i = 0; i < 4; i++) this.shift();
  }

  protected decide(_bit: number, split: number): number {
    return Number(this.#value <= split);
  }

  protected shift(): void {
    const byte = this.#bytes[this.#used++];
    if (byte === undefined) throw new RangeError("The data ends too soon.");
    this.#value = ((this.#value << 8) | byte) >>> 0;
  }
}

const MOST_BITS = 30;

/** A whole number from 0 to a billion: its length, and then its digits, of which the first `learnt` have a context. */
export function codeCount(coder: BitCoder, count: number, context: string, learnt = 2): number {
  const given = count + 1;
  let length = 0;
  while (length < MOST_BITS && coder.code(Number(given >> (length + 1) > 0), `${context} ${length}`)) length++;
  let value = 1;
  for (let place = length - 1; place >= 0; place--) {
    value =
      2 * value +
      coder.code((given >> place) & 1, length - place > learnt ? undefined : `${context} ${length} ${value}`);
  }
  return value - 1;
}

export function codeSigned(coder: BitCoder, number: number, context: string): number {
  const size = codeCount(coder, Math.abs(number), context);
  return size > 0 && coder.code(Number(number < 0)) ? -size : size;
}

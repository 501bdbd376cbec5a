import { decodeText } from "../../scenario/read/decode-text.js";
import { cutShort, damaged, type SaveError } from "../save-error.js";

export const code = (character: string): number => character.charCodeAt(0);

const END = -1;
const NEWLINE = code("\n");
const RETURN = code("\r");
const SPACE = code(" ");
const TAB = code("\t");
const MINUS = code("-");
const BACKSLASH = code("\\");

function byteClass(pattern: RegExp): (byte: number) => boolean {
  const members = Uint8Array.from({ length: 128 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
  return (byte) => members[byte] === 1;
}

export const startsName = byteClass(/[A-Za-z_]/);
export const startsNumber = byteClass(/[-.\d]/);
const inName = byteClass(/\w/);
const inNumber = byteClass(/[-+.#()\w]/);
const isDigit = byteClass(/\d/);

/** The ways in which C libraries print infinity and NaN. */
const NOT_FINITE = /^-?(inf|nan(\(\w*\))?|1\.#[a-z]+\d*)$/i;
const ESCAPES = new Map([..."abfnrtv"].map((letter, index) => [code(letter), code("\x07\b\f\n\r\t\v".charAt(index))]));

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

/** The game writes UTF-8; anything else has been through an editor on Windows. */
function decoded(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeText(bytes);
  }
}

/** Reads Lua's tokens straight from bytes, so that what is passed over costs no memory. */
export class Scanner {
  readonly #bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** Moves past blanks and comments, and returns the next byte without taking it. */
  peek(): number {
    const bytes = this.#bytes;
    for (;;) {
      const byte = bytes[this.offset] ?? END;
      if (byte === SPACE || (byte >= TAB && byte <= RETURN)) this.offset++;
      else if (byte === MINUS && bytes[this.offset + 1] === MINUS) {
        const lineEnd = bytes.indexOf(NEWLINE, this.offset);
        this.offset = lineEnd < 0 ? bytes.length : lineEnd;
      } else return byte;
    }
  }

  get atEnd(): boolean {
    return this.peek() === END;
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.offset++;
    return true;
  }

  expect(byte: number): void {
    if (!this.take(byte)) throw this.unexpected(`"${String.fromCharCode(byte)}"`);
  }

  skipName(): void {
    if (!startsName(this.peek())) throw this.unexpected("a name");
    this.#skipWhile(inName);
  }

  name(): string {
    this.peek();
    const start = this.offset;
    this.skipName();
    return this.#textFrom(start);
  }

  takeWord(word: string): boolean {
    this.peek();
    const [bytes, offset] = [this.#bytes, this.offset];
    for (let index = 0; index < word.length; index++) {
      if (bytes[offset + index] !== word.charCodeAt(index)) return false;
    }
    if (inName(bytes[offset + word.length] ?? END)) return false;
    this.offset += word.length;
    return true;
  }

  expectWord(word: string): void {
    if (!this.takeWord(word)) throw this.unexpected(`"${word}"`);
  }

  skipNumber(): void {
    this.#skipWhile(inNumber);
  }

  /** `undefined` for infinity and NaN. */
  number(): number | undefined {
    const start = this.offset;
    this.skipNumber();
    const text = this.#textFrom(start);
    const value = text === "" ? Number.NaN : Number(text);
    if (Number.isNaN(value) && !NOT_FINITE.test(text)) {
      this.offset = start;
      throw this.unexpected("a value");
    }
    return Number.isFinite(value) ? value : undefined;
  }

  /** Moves past the string whose opening quote is next, and tells whether it has escapes. */
  skipString(): boolean {
    const bytes = this.#bytes;
    const quote = bytes[this.offset];
    let escaped = false;
    for (let at = this.offset + 1; at < bytes.length; at++) {
      if (bytes[at] === quote) {
        this.offset = at + 1;
        return escaped;
      }
      if (bytes[at] === BACKSLASH) {
        escaped = true;
        at++;
      }
    }
    this.offset = bytes.length;
    throw cutShort();
  }

  string(): string {
    const start = this.offset + 1;
    const escaped = this.skipString();
    const body = this.#bytes.subarray(start, this.offset - 1);
    return decoded(escaped ? withoutEscapes(body) : body);
  }

  unexpected(wanted: string): SaveError {
    const start = this.offset;
    this.#skipWhile(inNumber);
    const inLastToken = this.atEnd;
    this.offset = start;
    return inLastToken ? cutShort() : damaged(`there is junk at byte ${start}, where ${wanted} should be`);
  }

  #skipWhile(belongs: (byte: number) => boolean): void {
    const bytes = this.#bytes;
    let at = this.offset;
    while (belongs(bytes[at] ?? END)) at++;
    this.offset = at;
  }

  #textFrom(start: number): string {
    // For the short tokens that make up a save, a loop is several times as fast as a decoder.
    if (this.offset - start > 32) return utf8.decode(this.#bytes.subarray(start, this.offset));
    let text = "";
    for (let at = start; at < this.offset; at++) text += String.fromCharCode(this.#bytes[at] ?? 0);
    return text;
  }
}

function withoutEscapes(body: Uint8Array): Uint8Array {
  const plain = new Uint8Array(body.length);
  let length = 0;
  let at = 0;
  const next = () => body[at] ?? END;
  while (at < body.length) {
    let byte = body[at++] ?? END;
    if (byte === BACKSLASH && isDigit(next())) {
      byte = 0;
      for (const end = at + 3; at < end && isDigit(next()); at++) byte = byte * 10 + next() - code("0");
    } else if (byte === BACKSLASH) {
      if (next() === RETURN && body[at + 1] === NEWLINE) at++;
      byte = ESCAPES.get(next()) ?? next();
      at++;
    }
    plain[length++] = byte;
  }
  return plain.subarray(0, length);
}

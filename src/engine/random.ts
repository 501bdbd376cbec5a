/**
 * A random stream is two 32-bit words: a key that never changes and a position that each draw moves on.
 * Both fit in an entity without an allocation.
 */

const GOLDEN_RATIO = 0x9e3779b9 | 0;
const TWO_TO_32 = 4294967296;
const double = new DataView(new ArrayBuffer(8));

/** MurmurHash3's finaliser: every input bit reaches every output bit. */
function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function positionAfter(position: number, draws: number): number {
  return (position + Math.imul(GOLDEN_RATIO, draws)) | 0;
}

/** The draw, in [0, 1), at a position of a stream. */
export function drawAt(key: number, position: number): number {
  return (scramble((scramble(position) + key) | 0) >>> 0) / TWO_TO_32;
}

export function mixWord(hash: number, word: number): number {
  return scramble((hash + GOLDEN_RATIO) ^ word);
}

export function mixNumber(hash: number, value: number): number {
  double.setFloat64(0, Object.is(value, -0) ? 0 : value);
  return mixWord(mixWord(hash, double.getInt32(0)), double.getInt32(4));
}

export function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mixWord(hash, text.charCodeAt(i));
  return hash;
}

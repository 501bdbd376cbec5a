import { Inflate } from "fflate";
import { checkSize } from "../limits.js";
import { damaged } from "../save-error.js";

/** Deflate expands about a thousandfold at most, so one step overshoots the stated size by 16 MB at most. */
const STEP = 2 ** 14;

/** Unpacks a raw deflate stream, and stops as soon as it proves larger than its container says. */
export function inflate(packed: Uint8Array, statedSize: number): Uint8Array {
  checkSize(statedSize);
  const unpacked = new Uint8Array(statedSize);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length <= statedSize) unpacked.set(chunk, size);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= statedSize; at += STEP) {
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    throw damaged("there is junk in its packed data");
  }
  if (size !== statedSize) throw damaged("it does not unpack to the size that it states");
  return unpacked;
}

import { SaveError } from "./save-error.js";

/** Real saves are 2 to 5 MB, nest 15 deep and hold about 20,000 things. */
export const SAVE_LIMITS = {
  /** Of a file, and of what it unpacks to. */
  bytes: 256 * 2 ** 20,
  depth: 200,
  things: 1_000_000,
} as const;

export function checkSize(bytes: number): void {
  if (bytes <= SAVE_LIMITS.bytes) return;
  const megabytes = (count: number) => `${Math.ceil(count / 2 ** 20)} MB`;
  throw new SaveError(
    "over-limit",
    `The save is too large: its full size is ${megabytes(bytes)}, and the limit is ${megabytes(SAVE_LIMITS.bytes)}.`,
  );
}

/** A tally that refuses the save once it has been called more often than a save may hold things. */
export function thingCounter(): () => void {
  let count = 0;
  return () => {
    if (++count <= SAVE_LIMITS.things) return;
    const limit = SAVE_LIMITS.things.toLocaleString("en-US");
    throw new SaveError("over-limit", `The save holds too many things: the limit is ${limit}.`);
  };
}

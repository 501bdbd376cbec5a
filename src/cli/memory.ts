// Node ends a process whose heap is full, with no way to catch it. These refuse the work before that.
import { getHeapStatistics } from "node:v8";
import { LimitError } from "../engine/errors.js";

const MEBIBYTE = 1024 * 1024;
/** The part of Node's heap limit that is for new objects, and holds nothing that lasts. */
const YOUNG_BYTES = 48 * MEBIBYTE;
/** Past this share, the collector takes most of the time, and one large list may be too many. */
const FULLEST = 0.8;
const CALLS_PER_LOOK = 256;

/** The least heap that each of these needs. */
const BYTES = {
  "things in a run": 1000,
  "things in a trial": 2000,
  "bytes of a snapshot": 8,
  "values in the trials' rows": 16,
};

const heapBytes = () => getHeapStatistics().heap_size_limit - YOUNG_BYTES;

function refusal(problem: string): LimitError {
  const megabytes = Math.round(heapBytes() / MEBIBYTE);
  return new LimitError(
    `${problem} Node's heap of ${megabytes} MB. ` +
      `Ask for less, or give it more with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}.`,
  );
}

export const outOfMemory = (): LimitError => refusal("This needs more memory than the limit, which is");

export function needRoomFor(count: number, what: keyof typeof BYTES): void {
  const most = Math.floor(heapBytes() / BYTES[what]);
  if (count <= most) return;
  throw refusal(
    `${count.toLocaleString("en-US")} ${what} are too many: the limit is ${most.toLocaleString("en-US")} in`,
  );
}

/** A function to call often while work goes on. It throws when the heap is nearly full. */
export function heapWatch(): () => void {
  const most = FULLEST * heapBytes();
  let calls = 0;
  return () => {
    if (++calls % CALLS_PER_LOOK === 0 && getHeapStatistics().used_heap_size > most) throw outOfMemory();
  };
}

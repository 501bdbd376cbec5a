import { availableParallelism } from "node:os";
import { Tinypool } from "tinypool";
import { whole } from "../../engine/checks.js";
import type { Pool } from "../pool.js";

/** A trial's garbage dies young; room for it spares most collections. */
const YOUNG_GENERATION_MB = 64;

/** A pool of Node's worker threads, by default one for each core. Close it when you are done. */
export function threadPool(size = availableParallelism()): Pool {
  const threads = new Tinypool({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: whole("The number of workers", size, 1),
    maxThreads: size,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  return {
    size,
    run: (job, input) => threads.run({ job, input }),
    close: () => threads.destroy(),
  };
}

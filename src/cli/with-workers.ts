import type { Pool } from "../analysis/pool.js";
import { outOfMemory } from "./memory.js";
import { Progress } from "./progress.js";

export interface Workers {
  pool: Pool;
  /** Aborted by Ctrl-C. */
  signal: AbortSignal;
  onProgress: Progress["update"];
}

/** Does long work on worker threads, with a progress bar. Ctrl-C asks it to stop; a second one ends the process. */
export async function withWorkers<T>(
  label: string,
  size: number | undefined,
  work: (workers: Workers) => Promise<T>,
): Promise<T> {
  const { threadPool } = await import("../analysis/node/thread-pool.js");
  const pool = threadPool(size);
  const progress = new Progress(label);
  const interruption = new AbortController();
  const interrupt = () => interruption.abort(new DOMException("Stopped, with no result to show yet.", "AbortError"));
  process.once("SIGINT", interrupt);
  try {
    return await work({ pool, signal: interruption.signal, onProgress: progress.update });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory() : error;
  } finally {
    process.off("SIGINT", interrupt);
    progress.clear();
    await pool.close();
  }
}

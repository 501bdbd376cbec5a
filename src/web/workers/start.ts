import type { Pool } from "../../analysis/pool.js";
import { webWorkerPool } from "../../analysis/web-pool.js";
import { clamp } from "../../engine/math.js";
import type { Reading, ReadRequest } from "./read-file.js";
import PageWorker from "./worker.ts?worker";

const MOST_WORKERS = 8;

export const startPool = (): Pool =>
  webWorkerPool(() => new PageWorker(), clamp(navigator.hardwareConcurrency, 1, MOST_WORKERS));

/** Reads a scenario, a save or a folder off the page's thread. */
export async function readInWorker(request: ReadRequest): Promise<Reading> {
  const worker = new PageWorker({ name: "reader" });
  try {
    return await new Promise<Reading>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () =>
        resolve({ error: `${request.file.name} could not be read: the page's reader did not run.` });
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}

import type { Definitions } from "../engine/definitions.js";
import { doJob, type JobRequest } from "./jobs.js";
import type { Pool } from "./pool.js";

/** What a browser's `Worker` and a worker's own `self` have in common. */
export interface MessageEndpoint {
  postMessage(message: unknown): void;
  addEventListener(
    type: "message" | "error",
    listener: (event: { data?: unknown; message?: string; type: string }) => void,
  ): void;
}

type Reply = { output: unknown } | { error: string };

interface Task {
  request: JobRequest;
  settle(reply: Reply): void;
}

/** Call this in a worker's script, with its `self`, to make it fit for `webWorkerPool`. */
export function serveJobs(self: MessageEndpoint, definitions: Definitions = {}): void {
  self.addEventListener("message", ({ data }) => {
    try {
      self.postMessage({ output: doJob(data as JobRequest, definitions) });
    } catch (error) {
      self.postMessage({ error: (error as Error).message });
    }
  });
}

/**
 * A pool of a browser's workers, each running a script that calls `serveJobs`.
 *
 * @example
 * ```ts
 * const start = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
 * const pool = webWorkerPool(start, navigator.hardwareConcurrency);
 * ```
 */
export function webWorkerPool(start: () => MessageEndpoint & { terminate(): void }, size: number): Pool {
  const waiting: Task[] = [];
  const running = new Map<MessageEndpoint, Task>();
  const workers = Array.from({ length: Math.max(1, size) }, start);
  let failure: string | undefined;

  function handOut(): void {
    for (const worker of workers) {
      const task = running.has(worker) ? undefined : waiting.shift();
      if (!task) continue;
      running.set(worker, task);
      worker.postMessage(task.request);
    }
  }

  function fail(error: string): void {
    failure ??= error;
    for (const task of [...running.values(), ...waiting.splice(0)]) task.settle({ error });
    running.clear();
  }

  for (const worker of workers) {
    worker.addEventListener("error", ({ message }) => fail(`A worker failed: ${message ?? "its script did not load"}`));
    worker.addEventListener("message", ({ data }) => {
      running.get(worker)?.settle(data as Reply);
      running.delete(worker);
      handOut();
    });
  }

  return {
    size: workers.length,
    run: (job, input) =>
      new Promise((resolve, reject) => {
        const settle = (reply: Reply) =>
          "error" in reply ? reject(new Error(reply.error)) : resolve(reply.output as never);
        if (failure !== undefined) return settle({ error: failure });
        waiting.push({ request: { job, input }, settle });
        handOut();
      }),
    async close() {
      for (const worker of workers) worker.terminate();
      fail("The pool is closed.");
    },
  };
}

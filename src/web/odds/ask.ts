import { webWorkerPool } from "../../analysis/web-pool.js";
import { clamp } from "../../engine/math.js";
import { frameScene } from "../sandbox/framing.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import type { Question } from "./answer.js";

const MOST_WORKERS = 8;

export interface Inquiry {
  /** How much is done, from 0 to 1. */
  readonly share: number;
  cancel(): void;
}

const startWorker = () => new Worker(new URL("../workers/jobs.ts", import.meta.url), { type: "module" });

/** Pauses the world, and works out an answer in workers, which last no longer than the question. */
export async function ask(sandbox: Sandbox, question: Question): Promise<void> {
  const { session } = sandbox;
  const pool = webWorkerPool(startWorker, clamp(navigator.hardwareConcurrency, 1, MOST_WORKERS));
  const stop = new AbortController();
  const { signal } = stop;
  const cancel = () => {
    stop.abort();
    void pool.close();
    sandbox.set({ inquiry: undefined });
  };
  const onProgress = ({ done, total }: { done: number; total: number }) => {
    const shown = Math.floor((done / total) * 100) / 100;
    if (!signal.aborted && shown !== sandbox.state.inquiry?.share) sandbox.set({ inquiry: { share: shown, cancel } });
  };
  sandbox.set({ paused: true, answer: undefined, inquiry: { share: 0, cancel } });
  try {
    const answer = await question(sandbox, { pool, signal, onProgress });
    if (sandbox.session === session) {
      sandbox.set({ answer, panel: "odds" });
      frameScene(sandbox);
    }
  } catch (error) {
    if (!signal.aborted) sandbox.complain(error);
  }
  if (!signal.aborted) cancel();
}

import { frameScene } from "../sandbox/framing.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import { startPool } from "../workers/start.js";
import type { Question } from "./answer.js";

export interface Inquiry {
  /** How much is done, from 0 to 1. */
  readonly share: number;
  cancel(): void;
}

/** Pauses the world, and works out an answer in workers, which last no longer than the question or its scene. */
export async function ask(sandbox: Sandbox, question: Question): Promise<void> {
  if (!sandbox.isReady()) return;
  const { edition } = sandbox;
  const pool = startPool();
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
    if (sandbox.edition === edition) {
      sandbox.set({ answer, panel: "odds" });
      frameScene(sandbox);
    }
  } catch (error) {
    if (!signal.aborted) sandbox.complain(error);
  }
  if (!signal.aborted) cancel();
}

import { type Check, type CheckOptions, checkBase } from "../../analysis/check/check-base.js";
import type { Pool } from "../../analysis/pool.js";
import type { Base } from "../../base/base.js";

export interface StudyOptions extends Omit<CheckOptions, "pool" | "signal" | "onUpdate" | "onProgress"> {
  readonly poolFor: (signal: AbortSignal) => Pool;
  readonly onChange: () => void;
}

/** One check of one base, as it comes in. An answer belongs to its study, so it cannot be shown with another scene. */
export class Study {
  check: Check | undefined;
  error: string | undefined;
  /** How much is done, from 0 to 1. */
  share = 0;
  running = true;
  readonly #stop = new AbortController();

  constructor(
    readonly base: Base,
    { poolFor, onChange, ...options }: StudyOptions,
  ) {
    const { signal } = this.#stop;
    const onUpdate = (check: Check) => {
      this.check = check;
      onChange();
    };
    const onProgress = ({ done, total }: { done: number; total: number }) => {
      const share = Math.floor((50 * done) / total) / 50;
      if (share <= this.share) return;
      this.share = share;
      onChange();
    };
    checkBase(base, { ...options, pool: poolFor(signal), signal, onUpdate, onProgress })
      .then(onUpdate, (error: Error) => {
        if (!signal.aborted) this.error = error.message;
      })
      .finally(() => {
        this.running = false;
        onChange();
      });
  }

  /** Whether the verdict's figures are final. */
  get sharp(): boolean {
    return this.check !== undefined && this.check.stage !== "verdict";
  }

  stop(): void {
    this.#stop.abort();
  }
}

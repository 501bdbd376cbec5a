import { type Check, type CheckOptions, checkBase } from "../../analysis/check/check-base.js";
import type { Base } from "../../base/base.js";

/** One check of one base, as it comes in. An answer belongs to its study, so it cannot be shown with another scene. */
export class Study {
  check: Check | undefined;
  error: string | undefined;
  /** How much is done, from 0 to 1. */
  share = 0;
  running = true;
  /** Settles once the verdict is as sharp as it will get, or never will be. */
  readonly verdict: Promise<void>;
  readonly #stop = new AbortController();

  constructor(
    readonly base: Base,
    options: CheckOptions,
    onChange: () => void,
  ) {
    const { signal } = this.#stop;
    this.verdict = new Promise((resolve) => {
      const onUpdate = (check: Check) => {
        this.check = check;
        if (check.stage !== "verdict") resolve();
        onChange();
      };
      const onProgress = ({ done, total }: { done: number; total: number }) => {
        const share = Math.floor((50 * done) / total) / 50;
        if (share <= this.share) return;
        this.share = share;
        onChange();
      };
      checkBase(base, { ...options, signal, onUpdate, onProgress })
        .then(onUpdate, (error: Error) => {
          if (!signal.aborted) this.error = error.message;
        })
        .finally(() => {
          this.running = false;
          resolve();
          onChange();
        });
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

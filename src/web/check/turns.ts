import type { Pool } from "../../analysis/pool.js";

interface Waiting {
  readonly mayGo: () => boolean;
  readonly signal: AbortSignal;
  readonly go: () => Promise<void>;
}

/**
 * Shares a pool between studies. Jobs wait here and not in the pool, so that a new question is behind no more than the
 * jobs that have begun, and those of a question that was dropped never begin.
 */
export class Turns {
  readonly #pool: Pool;
  #waiting: Waiting[] = [];
  #running = 0;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  /** A pool for one study. Its jobs begin only while `mayGo` says so, and never settle once `signal` has aborted. */
  poolFor(signal: AbortSignal, mayGo: () => boolean): Pool {
    return {
      size: this.#pool.size,
      close: async () => {},
      run: (job, input) =>
        new Promise((resolve, reject) => {
          this.#waiting.push({ mayGo, signal, go: () => this.#pool.run(job, input).then(resolve, reject) });
          queueMicrotask(() => this.handOut());
        }),
    };
  }

  /** Call it when a `mayGo` could have changed. */
  handOut(): void {
    this.#waiting = this.#waiting.filter(({ signal }) => !signal.aborted);
    while (this.#running < this.#pool.size) {
      const index = this.#waiting.findIndex(({ mayGo }) => mayGo());
      const [next] = index < 0 ? [] : this.#waiting.splice(index, 1);
      if (!next) return;
      this.#running++;
      void next.go().then(() => {
        this.#running--;
        this.handOut();
      });
    }
  }
}

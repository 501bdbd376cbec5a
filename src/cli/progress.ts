import { clockTime } from "../report/format.js";

const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** A bar with the time left, on standard error, and only if that is a terminal. */
export class Progress {
  readonly #began = performance.now();
  #drawn = 0;

  readonly #label: string;

  constructor(label: string) {
    this.#label = label;
  }

  readonly update = ({ done, total }: { done: number; total: number }): void => {
    const now = performance.now();
    if (!process.stderr.isTTY || now - this.#drawn < REDRAW_MILLISECONDS) return;
    this.#drawn = now;
    const filled = Math.round((BAR_WIDTH * done) / total);
    const left =
      done === 0 ? "" : `, ${clockTime(Math.ceil((((now - this.#began) / done) * (total - done)) / 1000))} left`;
    const line = `${this.#label} ${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${Math.floor((100 * done) / total)}%${left}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  };

  clear(): void {
    if (this.#drawn > 0) process.stderr.write(CLEAR_LINE);
  }
}

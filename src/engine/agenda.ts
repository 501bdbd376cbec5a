/** Work for the start of certain ticks, such as a scenario's steps. */
export class Agenda {
  readonly #work = new Map<number, (() => void)[]>();
  readonly #ticks: number[] = [];
  #sorted = true;

  /** It runs after the work that its tick has already. */
  add(tick: number, work: () => void): void {
    const planned = this.#work.get(tick);
    if (planned) {
      planned.push(work);
      return;
    }
    this.#sorted &&= tick > (this.#ticks.at(-1) ?? -1);
    this.#work.set(tick, [work]);
    this.#ticks.push(tick);
  }

  /** All of a tick's work, if it has any. */
  at(tick: number): (() => void) | undefined {
    const planned = this.#work.get(tick);
    if (planned === undefined) return undefined;
    return () => {
      for (const work of planned) work();
    };
  }

  /** The first tick from this one on that has work, or else Infinity. */
  firstFrom(tick: number): number {
    const ticks = this.#ticks;
    if (!this.#sorted) ticks.sort((a, b) => a - b);
    this.#sorted = true;
    let [low, high] = [0, ticks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ticks[middle] as number) < tick) low = middle + 1;
      else high = middle;
    }
    return low < ticks.length ? (ticks[low] as number) : Infinity;
  }
}

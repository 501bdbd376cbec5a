/** A batch should take about this long: short enough for progress and cancelling, long enough to be worth sending. */
const BATCH_MILLISECONDS = 150;
/** A second batch for each worker keeps it busy while its first result travels. */
const BATCHES_PER_WORKER = 2;

export interface InOrderWork<T> {
  /** How many items there are at most. */
  readonly count: number;
  readonly workers: number;
  /** Works out `count` items, from the one at index `first`. */
  readonly run: (first: number, count: number) => Promise<readonly T[]>;
  /** Takes each item in order, and returns false when it wants no more. */
  readonly take: (item: T) => boolean;
  /** Ends the work at once, with what has been taken so far. */
  readonly signal?: AbortSignal | undefined;
}

/** Works items out in parallel batches but hands them over in order, so that timing cannot change a result. */
export function inOrder<T>({ count, workers, run, take, signal }: InOrderWork<T>): Promise<void> {
  return new Promise((resolve, reject) => {
    const finished = new Map<number, readonly T[]>();
    let started = 0;
    let taken = 0;
    let batchSize = 1;
    let over = false;

    function end(error?: unknown): void {
      over = true;
      signal?.removeEventListener("abort", stop);
      if (error === undefined) resolve();
      else reject(error);
    }

    function stop(): void {
      end();
    }

    function takeFinished(): void {
      for (let batch = finished.get(taken); batch && !over; batch = finished.get(taken)) {
        finished.delete(taken);
        for (const item of batch) {
          taken++;
          if (!take(item) || over || taken === count) return void end();
        }
      }
    }

    async function work(): Promise<void> {
      while (!over && started < count) {
        const first = started;
        const size = Math.min(batchSize, Math.ceil((count - first) / (workers * BATCHES_PER_WORKER)));
        started += size;
        const began = performance.now();
        finished.set(first, await run(first, size));
        const pace = (BATCH_MILLISECONDS * BATCHES_PER_WORKER) / Math.max(1, performance.now() - began);
        batchSize = Math.max(1, Math.floor(size * Math.min(2, pace)));
        takeFinished();
      }
    }

    if (signal?.aborted || count === 0) return end();
    signal?.addEventListener("abort", stop);
    for (let i = 0; i < workers * BATCHES_PER_WORKER; i++) work().catch(end);
  });
}

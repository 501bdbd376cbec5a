import type { Site } from "../../base/site.js";
import { inOrder } from "../in-order.js";
import { inlinePool, type Pool } from "../pool.js";
import type { Fire } from "./burn.js";
import type { Defence } from "./defences.js";
import type { Trial } from "./starts.js";

/** The result depends on the site, `trials` and `seed` alone. */
export interface FireOptions {
  /** How many wildfires each figure rests on, from 2 to 20,000. */
  readonly trials?: number | undefined;
  /** The default is 1. */
  readonly seed?: number | undefined;
  /** The default runs the fires on this thread. */
  readonly pool?: Pool | undefined;
  /** Stops the work, and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

/** The fires by defence and then by trial. */
export async function runFires(
  site: Site,
  trials: readonly Trial[],
  defences: readonly Defence[],
  { pool = inlinePool(), signal, onProgress }: FireOptions,
): Promise<Fire[][]> {
  const fires = defences.map((): Fire[] => []);
  let done = 0;
  await inOrder<Fire[]>({
    count: trials.length,
    workers: pool.size,
    signal,
    run: (first, count) => pool.run("fires", { site, trials: trials.slice(first, first + count), defences }),
    take(byDefence) {
      for (const [defence, fire] of byDefence.entries()) fires[defence]?.push(fire);
      onProgress?.({ done: ++done, total: trials.length });
      return true;
    },
  });
  signal?.throwIfAborted();
  return fires;
}

/** `options` for a stage of longer work, whose progress runs between two percentages of the whole. */
export function stage(options: FireOptions, from: number, to: number): FireOptions {
  const onProgress: FireOptions["onProgress"] = ({ done, total }) =>
    options.onProgress?.({ done: Math.floor(from + ((to - from) * done) / total), total: 100 });
  return { ...options, onProgress };
}

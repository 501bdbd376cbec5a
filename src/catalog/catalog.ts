import { wholeEntry } from "./entries.js";
import { PREFABS } from "./table.js";
import type { Thing } from "./thing.js";

/** Every thing of the game, by prefab name. A `World` can spawn each. */
export const catalog: ReadonlyMap<string, Thing> = new Map(
  PREFABS.map((prefab) => [prefab, wholeEntry(prefab) as Thing]),
);

import table from "./generated/figures.json" with { type: "json" };
import { byPrefab } from "./table.js";
import type { Thing } from "./thing.js";

/** Most foods cook to their own name with an ending, and the table has only that, so that they can share a value. */
function withCookedName([prefab, thing]: [string, Thing]): [string, Thing] {
  return [prefab, thing.cooksTo?.[0] === "_" ? { ...thing, cooksTo: prefab + thing.cooksTo } : thing];
}

/** Every prefab of the game, with only the figures that a world reads. It is all of the catalog that `World` bundles. */
export const FIGURES: ReadonlyMap<string, Thing> = new Map([...byPrefab<Thing>(table)].map(withCookedName));

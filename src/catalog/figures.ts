import table from "./generated/figures.json" with { type: "json" };
import { byPrefab } from "./table.js";
import type { Thing } from "./thing.js";

/** Most foods cook to their own name with an ending, and the table has only that, so that they can share a value. */
function withCookedNames(things: Map<string, Thing>): Map<string, Thing> {
  things.forEach((thing, prefab) => {
    if (thing.cooksTo?.[0] === "_") things.set(prefab, { ...thing, cooksTo: prefab + thing.cooksTo });
  });
  return things;
}

/** Every prefab of the game, with only the figures that a world reads. It is all of the catalog that `World` bundles. */
export const FIGURES: ReadonlyMap<string, Thing> = withCookedNames(byPrefab(table));

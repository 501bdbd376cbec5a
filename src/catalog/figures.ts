import table from "./generated/figures.json" with { type: "json" };
import { byPrefab } from "./table.js";
import type { Thing } from "./thing.js";

/** Every prefab of the game, with only the figures that a world reads. It is all of the catalog that `World` bundles. */
export const FIGURES: ReadonlyMap<string, Thing> = byPrefab(table);

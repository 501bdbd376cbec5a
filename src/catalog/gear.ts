import type { Gear } from "../rules/gear.js";
import { deepFreeze } from "../rules/tuning.js";
import table from "./generated/gear.json" with { type: "json" };
import { byPrefab } from "./table.js";

/** An item's figures, or for anything else whether it gives shade. */
const ROWS = byPrefab<Gear | boolean>(deepFreeze(table));

/** Every item of gear, by prefab name. Each is a thing of the `catalog` too. */
export const gearCatalog: ReadonlyMap<string, Gear> = new Map(
  [...ROWS].filter((row): row is [string, Gear] => typeof row[1] === "object"),
);

/** Whether a player who stands beside it is in shade. */
export const givesShade = (prefab: string): boolean => ROWS.get(prefab) === true;

/** Whether it chills a thermal stone that is stored in it. */
export const isFridge = (prefab: string): boolean => prefab === "icebox";

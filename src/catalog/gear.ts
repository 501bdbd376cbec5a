import type { Gear } from "../rules/gear.js";
import { deepFreeze } from "../rules/tuning.js";
import table from "./generated/gear.json" with { type: "json" };

/** Every item of gear, by prefab name. Each is a thing of the `catalog` too. */
export const gearCatalog: ReadonlyMap<string, Gear> = new Map(
  Object.entries(deepFreeze(table.items) as unknown as Record<string, Gear>),
);

const SHELTERS: ReadonlySet<string> = new Set(table.shelters.split(" "));

/** Whether a player who stands beside it is in shade. */
export const givesShade = (prefab: string): boolean => SHELTERS.has(prefab);

/** Whether it chills a thermal stone that is stored in it. */
export const isFridge = (prefab: string): boolean => prefab === "icebox";

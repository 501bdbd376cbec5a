import type { Gear } from "../rules/gear.js";
import { deepFreeze } from "../rules/tuning.js";
import table from "./generated/gear.json" with { type: "json" };
import { decodePlaces, PREFABS } from "./table.js";

const items = new Map<string, Gear>();
const shelters = new Set<string>();

// The table has an item's figures, and for anything else whether it gives shade.
decodePlaces(table.places).forEach((place, i) => {
  const [prefab, row] = [PREFABS[i] as string, table.values[place] as unknown as Gear | boolean];
  if (row === true) shelters.add(prefab);
  else if (row) items.set(prefab, deepFreeze(row));
});

/** Every item of gear, by prefab name. Each is a thing of the `catalog` too. */
export const gearCatalog: ReadonlyMap<string, Gear> = items;

/** Whether a player who stands beside it is in shade. */
export const givesShade = (prefab: string): boolean => shelters.has(prefab);

/** Whether it chills a thermal stone that is stored in it. */
export const isFridge = (prefab: string): boolean => prefab === "icebox";

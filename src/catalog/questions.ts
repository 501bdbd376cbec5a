// What a thing is, by its prefab's name. Ask here, and not the tables: only this folder knows where an answer is kept.
import { BURNABLE_BUT_NOT_MODELLED, catalog, type Thing } from "./catalog.js";
import { DWELLINGS, isGameThing, UNBURNABLE_WALLS, UNLISTED_STRUCTURES, WILD_STRUCTURES } from "./game-things.js";
import { hearthDesignOf } from "./hearths.js";
import { SPECIAL_NAMES } from "./names.js";

/** Whatever can be carried is an `item`, and trees are plants. A prefab that the catalog does not know is `other`. */
export type ThingKind = "item" | "wall" | "structure" | "plant" | "other";

const PACKED_PIT = "portablefirepit_item";
/** These have rules in Emberwatch but are not part of a saved world's fire. */
const ACTORS = new Set(["player", "gnaw", "sporecloud"]);
const PLANT_TAGS = ["plant", "tree", "pickable", "witherable"];

const CROPS: readonly [plant: RegExp, item: string][] = [
  [/^(grass|reeds)$/, "cutgrass"],
  [/^(sapling|sapling_moon|marsh_bush)$/, "twigs"],
  [/^berrybush/, "berries"],
  [/^carrot_planted$/, "carrot"],
  [/^red_mushroom$/, "red_cap"],
  [/^green_mushroom$/, "green_cap"],
  [/^blue_mushroom$/, "blue_cap"],
];

const hasTag = (prefab: string, tag: string) => catalog.get(prefab)?.tags?.includes(tag) ?? false;

export function kindOf(prefab: string): ThingKind {
  if (catalog.get(prefab)?.item || prefab === PACKED_PIT) return "item";
  if (hasTag(prefab, "wall") || UNBURNABLE_WALLS.has(prefab)) return "wall";
  if (hasTag(prefab, "structure") || UNLISTED_STRUCTURES.has(prefab)) return "structure";
  if (hearthDesignOf(prefab) || prefab === "firesuppressor") return "structure";
  return PLANT_TAGS.some((tag) => hasTag(prefab, tag)) ? "plant" : "other";
}

/** A structure that players build to last: not a wall, a campfire or something that only the world makes. */
export function isBuiltStructure(prefab: string): boolean {
  const stands = kindOf(prefab) === "structure" || hasTag(prefab, "structure");
  return stands && hearthDesignOf(prefab)?.kind !== "once" && !WILD_STRUCTURES.has(prefab);
}

/** A house that players build, and that the world makes too. */
export const isDwelling = (prefab: string): boolean => DWELLINGS.has(prefab);

export const isTree = (prefab: string): boolean => hasTag(prefab, "tree");

export const isWitherable = (prefab: string): boolean => hasTag(prefab, "witherable");

export const isFood = (prefab: string): boolean => catalog.get(prefab)?.hunger !== undefined;

/** Whether a fire can destroy it. A hearth holds a fire, and is not burnt by one. */
export const isBurnable = (prefab: string): boolean =>
  prefab === PACKED_PIT || catalog.get(prefab)?.burnsTo !== undefined;

/** How a burnable thing takes and passes on heat: a profile, or the name of one in the tuning table. */
export const spreadOf = (prefab: string): Thing["spread"] =>
  prefab === PACKED_PIT ? "small" : catalog.get(prefab)?.spread;

/** Whether a saved thing of this prefab can be put into a world. */
export const isModelled = (prefab: string): boolean =>
  catalog.has(prefab) || (SPECIAL_NAMES.has(prefab) && !ACTORS.has(prefab));

/** Of a prefab that is not modelled: it burns by rules of its own, takes no part in a fire, or may be a mod's. */
export function whyNotModelled(prefab: string): "specialRules" | "inert" | "unrecognised" {
  if (BURNABLE_BUT_NOT_MODELLED.has(prefab)) return "specialRules";
  return isGameThing(prefab) ? "inert" : "unrecognised";
}

/** The item that a player picks from a plant. */
export const cropOf = (prefab: string): string | undefined => CROPS.find(([plant]) => plant.test(prefab))?.[1];

// A save does not say who made a thing, and the world makes some that players build. This goes by what is likely.

import { hearthDesignOf } from "../catalog/hearths.js";
import { isBuiltStructure, isDwelling } from "../catalog/questions.js";
import type { SavedWorld } from "../saves/saved-world.js";
import { type Located, PointIndex } from "./points.js";

/** Tells whether a cluster of built things is one that the world generated. */
export type Witness = (members: readonly (Located & { readonly prefab: string })[]) => boolean;

/** Set pieces of a chest or a fire pit or two are all over a world. */
export const FEWEST_STRUCTURES = 3;
/** The abandoned camps have no more structures than this. */
const LARGEST_CAMP = 8;
/** Their late owner lies this near. A player's own remains are another prefab. */
const GRAVE = { prefab: "skeleton", distance: 12 };

/** The world makes these by the dozen: the pirates' docks and fleet, and the hermit's island. */
const SCENERY = /^(boat|boat_cannon|dock_woodposts|pirate_flag_pole|hermit.*|meatrack_hermit_multi)$/;
/** What abandoned camps, traps and villages are furnished with. */
const FURNISHINGS = new Set([
  ...["treasurechest", "cookpot", "icebox", "meatrack", "beebox", "birdcage", "tent", "firepit", "researchlab"],
  ...["slow_farmplot", "fast_farmplot", "homesign", "rainometer", "winterometer", "saltlick", "scarecrow"],
  ...["sewing_mannequin", "winter_tree", "lightning_rod", "nightlight"],
]);

/** Any other built thing belongs to a base that it adjoins, but no number of them makes one. */
export const foundsBase = (prefab: string): boolean =>
  isBuiltStructure(prefab) && !isDwelling(prefab) && !SCENERY.test(prefab);

export function setPieceWitness({ things, day }: SavedWorld): Witness {
  const graves = new PointIndex(things.filter(({ prefab }) => prefab === GRAVE.prefab));
  return (members) => {
    const structures = members.filter(({ prefab }) => foundsBase(prefab));
    if (structures.length > LARGEST_CAMP || structures.some(({ prefab }) => !FURNISHINGS.has(prefab))) return false;
    if (structures.some(({ at }) => graves.within(at, GRAVE.distance).length > 0)) return true;
    if (structures.length >= FEWEST_STRUCTURES) return false;
    // A player's first camp is a fire pit or a science machine, and not in the middle of a village.
    const isFirstStep = structures.some(({ prefab }) => hearthDesignOf(prefab) || prefab === "researchlab");
    return day === 1 || !isFirstStep || members.some(({ prefab }) => isDwelling(prefab));
  };
}

import { FIGURES } from "../catalog/figures.js";
import { gearCatalog } from "../catalog/gear.js";
import type { Prefab } from "../engine/definitions.js";
import { defineThing } from "../prefabs/define-thing.js";

/**
 * Thermal stones without their warmth, for questions about fire. A real one has work on every tick, so that none could
 * be skipped, and no fire goes differently for it.
 */
export const STILL_THINGS: readonly Prefab[] = [...gearCatalog].flatMap(([prefab, { stone }]) =>
  stone ? [defineThing(prefab, FIGURES.get(prefab) ?? {})] : [],
);

// What a thing is, by its prefab's name. Ask here, and not the tables: only this folder knows where an answer is kept.
import { between } from "../rules/spread-profile.js";
import { DEFAULT_TUNING } from "../rules/tuning.js";
import { wholeEntry } from "./entries.js";
import { FIGURES } from "./figures.js";
import { hearthDesignOf } from "./hearths.js";
import { type Amounts, type Growth, grown, type Thing, type ThingKind } from "./thing.js";

export { displayName } from "./names.js";

const DWELLERS = ["pigman", "bunnyman"];
const USUAL_ITEM_RADIUS = 0.5;

const { large } = DEFAULT_TUNING.spreads;
/** A boat burns at points around its centre, so its heat reaches that much farther. */
const BOAT_SPREAD = { ...large, range: between(large.range[0], large.range[1] + DEFAULT_TUNING.boat.pointDistance) };

const hasTag = (prefab: string, tag: string) => FIGURES.get(prefab)?.tags?.includes(tag) ?? false;

/** All that is known of a prefab, at a stage or as a stump if `growth` says so. A mod's prefab has no entry. */
export function entryOf(prefab: string, growth?: Growth): Thing | undefined {
  const entry = wholeEntry(prefab);
  return entry && growth ? grown(entry, growth, DEFAULT_TUNING.stump) : entry;
}

/** Any other prefab in a save comes from a mod, or from an event. Each of the game's can be put into a world. */
export const isGameThing = (prefab: string): boolean => FIGURES.has(prefab) || hearthDesignOf(prefab) !== undefined;

/** The name that a save has it under. */
export const savedAs = (prefab: string): string => wholeEntry(prefab)?.savedAs ?? prefab;

/** Whatever can be carried is an `item`, and trees are plants. A prefab that the catalog does not know is `other`. */
export function kindOf(prefab: string): ThingKind {
  const entry = wholeEntry(prefab);
  if (entry?.item) return "item";
  return entry?.kind ?? (hearthDesignOf(prefab) ? "structure" : "other");
}

/** Whether players place it: a structure, a wall, a boat or a campfire. */
export const isBuilt = (prefab: string): boolean => wholeEntry(prefab)?.built === true;

/** A structure that players build to last: not a wall, a campfire or something that only the world makes. */
export function isBuiltStructure(prefab: string): boolean {
  return isBuilt(prefab) && wholeEntry(prefab)?.kind === "structure" && hearthDesignOf(prefab)?.kind !== "once";
}

/** A house that players build, and that the world makes too. */
export const isDwelling = (prefab: string): boolean =>
  isBuilt(prefab) && DWELLERS.some((dweller) => wholeEntry(prefab)?.releases?.includes(dweller));

export const isTree = (prefab: string): boolean => hasTag(prefab, "tree");

export const isWitherable = (prefab: string): boolean => hasTag(prefab, "witherable");

export const isFood = (prefab: string): boolean => FIGURES.get(prefab)?.hunger !== undefined;

/** Whether a fire can destroy it. A hearth or a lamp holds a fire, and is not burnt by one; creatures are left out. */
export function isBurnable(prefab: string): boolean {
  const { burnsTo, rule } = FIGURES.get(prefab) ?? {};
  return burnsTo !== undefined || rule === "boat" || rule === "pops";
}

/** How a burnable thing takes and passes on heat: a profile, or the name of one in the tuning table. */
export function spreadOf(prefab: string, growth?: Growth): Thing["spread"] {
  const figures = FIGURES.get(prefab);
  if (figures?.rule === "boat") return BOAT_SPREAD;
  return (figures && growth ? grown(figures, growth, DEFAULT_TUNING.stump) : figures)?.spread;
}

/** The most in one stack: 1 for what does not stack. */
export const stackSizeOf = (prefab: string): number => wholeEntry(prefab)?.stack ?? 1;

export const slotsOf = (prefab: string): number => wholeEntry(prefab)?.slots ?? 0;

/** The radius within which it keeps wildfires from starting. */
export const shadeOf = (prefab: string): number => FIGURES.get(prefab)?.shades ?? 0;

/** The radius within which lightning does nothing. */
export const lightningCoverOf = (prefab: string): number => FIGURES.get(prefab)?.blocksLightning ?? 0;

/** How far a new `prefab` must stand from an `other` that is there already. */
export function placingDistance(prefab: string, other: string): number {
  const spacing = wholeEntry(prefab)?.spacing ?? 0;
  const { noBlock, clearance, keepOff, item, radius = USUAL_ITEM_RADIUS } = wholeEntry(other) ?? {};
  if (noBlock) return 0;
  if (clearance !== undefined) return clearance + spacing / 2;
  if (keepOff !== undefined) return Math.max(keepOff, spacing);
  return item ? Math.min(radius + spacing / 2, spacing) : spacing;
}

/** What its burnt remains give, as means. */
export const salvageOf = (prefab: string, growth?: Growth): Amounts => entryOf(prefab, growth)?.salvage ?? {};

/** Adds `times` each of `amounts` to `total`. */
function addAmounts(total: Record<string, number>, amounts: Amounts, times: number): void {
  for (const [prefab, amount] of Object.entries(amounts)) total[prefab] = (total[prefab] ?? 0) + amount * times;
}

/** The ingredients of one. A kit gives way to its own: a wood wall is 0.25 boards and 0.125 rope. */
export function recipeOf(prefab: string): Amounts | undefined {
  const { recipe, makes = 1, built } = wholeEntry(prefab) ?? {};
  if (!recipe) return undefined;
  const [kit, ...others] = Object.keys(recipe);
  const ofKit = built && kit !== undefined && others.length === 0 && isKit(kit, recipe) ? recipeOf(kit) : undefined;
  const total = {};
  addAmounts(total, ofKit ?? recipe, 1 / makes);
  return total;
}

/** One board is no kit, though it may be a whole recipe. */
const isKit = (ingredient: string, recipe: Amounts) => recipe[ingredient] === 1 && !isMaterial(ingredient);

let materials: ReadonlySet<string> | undefined;

/** Whether it goes into some recipe beside something else. */
function isMaterial(prefab: string): boolean {
  materials ??= new Set(
    [...FIGURES.keys()]
      .map((each) => Object.keys(wholeEntry(each)?.recipe ?? {}))
      .flatMap((parts) => (parts.length > 1 ? parts : [])),
  );
  return materials.has(prefab);
}

/** What one costs in things that a player gathers: a chest is 12 logs. What cannot be crafted costs itself. */
export function gatheredCostOf(prefab: string): Amounts {
  return costWithin(prefab, []);
}

/** `making` is what this is an ingredient of. A thing that is made from itself, by way of others, is gathered. */
function costWithin(prefab: string, making: readonly string[]): Amounts {
  const { recipe, makes = 1 } = wholeEntry(prefab) ?? {};
  const chain = [...making, prefab];
  if (!recipe || Object.keys(recipe).some((part) => chain.includes(part))) return { [prefab]: 1 };
  const total = {};
  for (const [part, amount] of Object.entries(recipe)) addAmounts(total, costWithin(part, chain), amount / makes);
  return total;
}

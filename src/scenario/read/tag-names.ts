import { FIGURES } from "../../catalog/figures.js";
import { FUEL_TYPES } from "../../rules/fuel-types.js";

const GIVEN_BY_RULES = `
  NOCLICK FX INLIMBO burnt campfire cooker emergency fire fireimmune fueldepleted haunted hungry matched needssewing
  player playerghost portable_campfire_user ravenous smolder sporecloud starving storyteller structure stump
  busy fridge gear insandstorm item shelter wet wildfirepriority wildfireprotected witherable withered`;

let byLowerCase: ReadonlyMap<string, string> | undefined;

const builtInTags = () => [
  ...GIVEN_BY_RULES.trim().split(/\s+/),
  ...FUEL_TYPES.flatMap((type) => [`${type}_fuel`, `${type}_fueled`]),
  ...[...new Set(FIGURES.values())].flatMap((thing) => thing.tags ?? []),
];

/** A built-in tag as the game spells it. Any other tag is the user's own, and stays as typed. */
export function spellTag(typed: string): string {
  byLowerCase ??= new Map(builtInTags().map((tag) => [tag.toLowerCase(), tag]));
  return byLowerCase.get(typed.toLowerCase()) ?? typed;
}

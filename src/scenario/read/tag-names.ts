import { catalog } from "../../catalog/catalog.js";
import { FUEL_TYPES } from "../../rules/fuel-types.js";

const GIVEN_BY_RULES = `
  NOCLICK FX INLIMBO burnt campfire cooker emergency fire fireimmune fueldepleted haunted hungry matched needssewing
  player playerghost portable_campfire_user ravenous smolder sporecloud starving storyteller structure stump
  busy item wet wildfirepriority wildfireprotected witherable withered`;

const byLowerCase = new Map(
  [
    ...GIVEN_BY_RULES.trim().split(/\s+/),
    ...FUEL_TYPES.flatMap((type) => [`${type}_fuel`, `${type}_fueled`]),
    ...[...catalog.values()].flatMap((thing) => thing.tags ?? []),
  ].map((tag) => [tag.toLowerCase(), tag]),
);

/** A built-in tag as the game spells it. Any other tag is the user's own, and stays as typed. */
export function spellTag(typed: string): string {
  return byLowerCase.get(typed.toLowerCase()) ?? typed;
}

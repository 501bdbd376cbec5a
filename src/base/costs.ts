import { entryOf, gatheredCostOf, recipeOf } from "../catalog/questions.js";
import type { Amounts } from "../catalog/thing.js";
import { type Base, tuningOf } from "./base.js";
import { FLINGOMATIC } from "./clusters.js";
import { type Edit, edited, findThing } from "./edits.js";
import { fuelOutlook, secondsFrom } from "./upkeep.js";

export const FUEL = "log";
export const FLOORING = "turf_dragonfly";

/**
 * How hard a gathered thing is to come by, in logs. It is our own judgement, and only decides between fixes of like
 * effect: gears are few in a world, and scales drop from a boss.
 */
const SCARCITY: Amounts = { goldnugget: 4, gears: 15, dragon_scales: 60 };

/** The ingredients of some edits, and the fuel that they burn as logs. */
export function costOf(base: Base, edits: readonly Edit[]): Amounts {
  const cost: Record<string, number> = {};
  const add = (amounts: Amounts, times = 1) => {
    for (const [prefab, amount] of Object.entries(amounts)) cost[prefab] = (cost[prefab] ?? 0) + amount * times;
  };
  let seconds = fuelBurnt(edited(base, edits)) - fuelBurnt(base);
  const { maxFuel } = tuningOf(base).flingomatic;
  for (const edit of edits) {
    if (edit.do === "build" || edit.do === "replace") add(recipeOf(edit.prefab) ?? {});
    if (edit.do === "fill") seconds += maxFuel - Math.min(maxFuel, findThing(base, edit.thing)?.fuel ?? maxFuel);
  }
  const tiles = edits.filter((edit) => edit.do === "floor").length;
  const { recipe = {}, makes = 1 } = entryOf(FLOORING) ?? {};
  add(recipe, Math.ceil(tiles / makes));
  add({ [FUEL]: seconds / (secondsFrom(base, FUEL) || Infinity) });
  return Object.fromEntries(
    Object.entries(cost).flatMap(([prefab, amount]) => (amount > 0 ? [[prefab, Math.ceil(amount - 1e-9)]] : [])),
  );
}

const fuelBurnt = (base: Base) =>
  base.things.reduce((sum, thing) => sum + (thing.prefab === FLINGOMATIC ? fuelOutlook(base, thing).added : 0), 0);

/** What some edits take, in logs' worth: their materials, and one for each thing that is handled. */
export function effortOf(base: Base, edits: readonly Edit[]): number {
  const gathered = Object.entries(costOf(base, edits)).flatMap(([prefab, count]) =>
    Object.entries(gatheredCostOf(prefab)).map(([part, amount]) => count * amount * (SCARCITY[part] ?? 1)),
  );
  return gathered.reduce((sum, effort) => sum + effort, edits.length);
}

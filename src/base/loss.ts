import { gatheredCostOf, kindOf, recipeOf, salvageOf } from "../catalog/questions.js";
import { type Base, thingsAt, YARD } from "./base.js";
import { type Counts, countItems, countPrefabs, Tally, totalOf } from "./counts.js";
import { near } from "./points.js";

/** What a fire took, in a player's terms. */
export interface Loss {
  readonly structures: Counts;
  readonly walls: Counts;
  /** The rarest first. */
  readonly items: Counts;
  /** The materials to build the structures and walls again, less what their remains give. */
  readonly rebuild: Counts;
}

/** The things that are or hold the players' items: the structures, and the items that lie within two tiles of one. */
export function storesOf(base: Base): number[] {
  const items = base.things.filter(({ prefab }) => kindOf(prefab) === "item");
  const lying = near(items, thingsAt(base, base.structures), YARD);
  const structures = new Set(base.structures);
  return base.things.flatMap((thing, index) =>
    lying.has(thing) || (thing.holds && structures.has(index)) ? index : [],
  );
}

/** The items at these of `storesOf`; by default, all that the players have in the base. */
export function belongingsOf(base: Base, stores: readonly number[] = storesOf(base)): Counts {
  return countItems(
    thingsAt(base, stores).flatMap((thing) => (kindOf(thing.prefab) === "item" ? thing : (thing.holds ?? []))),
  );
}

/** Of the items that there were, those that are not `left`. */
export function itemsLost(before: Counts, left: Counts): Counts {
  const lost = new Tally();
  lost.addAll(before);
  lost.addAll(left, -1);
  return lost.counts;
}

/** Tells losses of one base, each from the indexes of the things that were destroyed and the items that were lost. */
export function lossTeller(base: Base): (destroyed: readonly number[], items: Counts) => Loss {
  const [structures, walls] = [new Set(base.structures), new Set(base.walls)];
  const byRarity = rarestFirst(belongingsOf(base));
  return (destroyed, items) => {
    const among = (members: ReadonlySet<number>) =>
      countPrefabs(
        thingsAt(
          base,
          destroyed.filter((index) => members.has(index)),
        ),
      );
    const built = { structures: among(structures), walls: among(walls) };
    return { ...built, items: byRarity(items), rebuild: materialsFor({ ...built.structures, ...built.walls }) };
  };
}

/** The mean of some losses, in fractions of things. Its items keep the order of rarity in `base`. */
export function meanLoss(base: Base, losses: readonly Loss[]): Loss {
  const mean = (part: keyof Loss): Counts => {
    const tally = new Tally();
    for (const loss of losses) tally.addAll(loss[part]);
    return Object.fromEntries(Object.entries(tally.counts).map(([prefab, total]) => [prefab, total / losses.length]));
  };
  const items = rarestFirst(belongingsOf(base))(mean("items"));
  return { structures: mean("structures"), walls: mean("walls"), items, rebuild: mean("rebuild") };
}

/** The rarest is what the base has fewest of; among equals, what takes the most to make. */
function rarestFirst(owned: Counts): (items: Counts) => Counts {
  const ranked = Object.entries(owned)
    .map(([prefab, count]) => ({ prefab, count, cost: totalOf(gatheredCostOf(prefab)) }))
    .sort((a, b) => a.count - b.count || b.cost - a.cost);
  const ranks = new Map(ranked.map(({ prefab }, rank) => [prefab, rank]));
  const rankOf = (prefab: string) => ranks.get(prefab) ?? ranks.size;
  return (items) => Object.fromEntries(Object.entries(items).sort(([a], [b]) => rankOf(a) - rankOf(b)));
}

/** Sums of means come a hair above a whole number, which must not count as one more. */
const HAIR = 1e-9;

/** Salvage is pooled, so the charcoal of a burnt chest goes into a crock pot. */
function materialsFor(built: Counts): Counts {
  const needed = new Tally();
  for (const [prefab, count] of Object.entries(built)) {
    needed.addAll(recipeOf(prefab) ?? {}, count);
    needed.addAll(salvageOf(prefab), -count);
  }
  const whole = Object.entries(needed.counts).map(([prefab, amount]) => [prefab, Math.ceil(amount - HAIR)] as const);
  return Object.fromEntries(whole.filter(([, amount]) => amount > 0));
}

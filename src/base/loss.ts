import { gatheredCostOf, kindOf, recipeOf, salvageOf } from "../catalog/questions.js";
import type { Simulation } from "../engine/simulation.js";
import { countOf } from "../engine/stack.js";
import { FireMade } from "../fire/remains.js";
import type { Placement } from "../scenario/scenario.js";
import { Container } from "../things/container.js";
import { type Base, thingsAt, YARD } from "./base.js";
import { type Counts, countItems, countPrefabs, type Items, Tally, totalOf } from "./counts.js";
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

/** It blows away by itself, fire or none. */
const ASH = "ash";

const spotOf = (x: number, z: number) => `${x} ${z}`;

/** The players' items in a base: what its structures hold, and what lies within two tiles of one, with its contents. */
export class Belongings {
  /** Before any fire. */
  readonly counts: Counts;
  /** A spilled stack lies where its owner stood, so every belonging stays at one of these. */
  readonly #spots: ReadonlySet<string>;

  constructor(base: Base) {
    const isItem = ({ prefab }: Placement) => kindOf(prefab) === "item";
    const structures = thingsAt(base, base.structures);
    const lying = [...near(base.things.filter(isItem), structures, YARD)];
    const stores = structures.filter(({ holds }) => holds);
    this.counts = countItems([...lying, ...stores.flatMap(({ holds = [] }) => holds)]);
    this.#spots = new Set([...lying, ...stores].map(({ at }) => spotOf(...at)));
  }

  /** Those that a world of the base, or of a part of it, has now. What a fire has made is not among them. */
  in(world: Simulation): Counts {
    const items: Items[] = [];
    for (const entity of world.entities()) {
      const [isItem, holds] = [entity.givenTags.has("item"), entity.find(Container)?.contents ?? []];
      if ((!isItem && holds.length === 0) || !this.#spots.has(spotOf(entity.x, entity.z))) continue;
      if (!isItem) items.push(...holds);
      else if (!entity.has(FireMade)) items.push({ prefab: entity.prefab, stack: countOf(entity), holds });
    }
    return countItems(items);
  }
}

/** Of the items that there were, those that are not `left`. Ash is no loss. */
export function itemsLost(before: Counts, left: Counts): Counts {
  const { [ASH]: _, ...worthKeeping } = before;
  const lost = new Tally();
  lost.addAll(worthKeeping);
  lost.addAll(left, -1);
  return lost.counts;
}

/** Tells losses of one base, each from the indexes of the things that were destroyed and the items that were lost. */
export function lossTeller(base: Base): (destroyed: readonly number[], items: Counts) => Loss {
  const [structures, walls] = [new Set(base.structures), new Set(base.walls)];
  const byRarity = rarestFirst(new Belongings(base).counts);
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
  const items = rarestFirst(new Belongings(base).counts)(mean("items"));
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

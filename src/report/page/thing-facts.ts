import { type Base, tuningOf } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { isLeftOut } from "../../base/not-modelled.js";
import { OBSTACLE } from "../../base/placement.js";
import { canBurn, isRunning } from "../../base/reach.js";
import { isTended } from "../../base/upkeep.js";
import type { Amounts } from "../../catalog/thing.js";
import type { Held } from "../../rules/held.js";
import type { Placement } from "../../scenario/scenario.js";
import { fuelTime } from "../base-wording.js";
import { percent } from "../format.js";

/** What a player would want to know of one thing. `chance` is of losing it, once that is known. */
export function thingFacts(base: Base, thing: Placement, chance: number | undefined): string[] {
  const facts: string[] = [];
  if (thing.prefab === FLINGOMATIC) {
    const fuel = thing.fuel ?? tuningOf(base).flingomatic.maxFuel;
    const state = `${isRunning(thing) ? "On" : "Off, and armed for an emergency"}, with fuel for ${fuelTime(fuel)}.`;
    facts.push(isTended(base, thing) ? "Kept fuelled, as planned." : fuel === 0 ? "Empty." : state);
  }
  if (thing.prefab === OBSTACLE)
    facts.push(`It stands for a thing from a mod${thing.id ? `, ${thing.id.replace(/-\d+$/, "")}` : ""}.`);
  if (thing.burnt) facts.push("Burnt already.");
  else if (!canBurn(thing)) facts.push(isLeftOut(thing) ? "It is taken not to burn." : "It cannot burn.");
  else if (chance !== undefined)
    facts.push(chance > 0 ? `Lost in ${percent(chance)} of the years played.` : "Lost in none of the years played.");
  return facts;
}

/** All that is inside, bundles' contents too, the most numerous first. */
export function contentsOf({ holds = [] }: Pick<Held, "holds">): Amounts {
  const counts = new Map<string, number>();
  const waiting = [...holds];
  for (const { prefab, stack = 1, holds: inner = [] } of waiting) {
    counts.set(prefab, (counts.get(prefab) ?? 0) + stack);
    waiting.push(...inner);
  }
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

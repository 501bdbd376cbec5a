import { atStake } from "../../base/base.js";
import { type Cover, coverOf, type Guard } from "../../base/coverage.js";
import type { Position } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import type { ChanceEstimate } from "../statistics/estimates.js";
import type { Fire } from "./burn.js";
import { estimateLossChance } from "./losses.js";

export interface StructureRisk extends ChanceEstimate {
  readonly prefab: string;
  readonly at: Position;
  readonly cover: Cover;
}

/** Each thing's chance of loss to one wildfire. */
export interface ThingRisks {
  /** The base's structures that can burn, the likeliest loss first. */
  readonly structures: readonly StructureRisk[];
  /** For every one of the site's things, in its order. */
  readonly chances: readonly number[];
}

export function thingRisks(site: Site, fires: readonly Fire[], guards: readonly Guard[]): ThingRisks {
  const timesLost = site.things.map(() => 0);
  for (const { burnt } of fires) for (const index of burnt) timesLost[index] = (timesLost[index] ?? 0) + 1;
  const cover = coverOf(site, guards);
  const structures = atStake(site).flatMap((index) => {
    const thing = site.things[index];
    const estimate = estimateLossChance(timesLost[index] ?? 0, fires.length);
    return thing ? [{ prefab: thing.prefab, at: thing.at, ...estimate, cover: cover(thing) }] : [];
  });
  return {
    structures: structures.sort((a, b) => b.chance - a.chance),
    chances: timesLost.map((times) => times / Math.max(1, fires.length)),
  };
}

import type { Base } from "../../base/base.js";
import { Belongings, itemsLost } from "../../base/loss.js";
import type { Amounts } from "../../catalog/thing.js";
import type { Entity } from "../../engine/entity.js";
import type { FireCause } from "../../rules/game-events.js";
import { refuseCrowds } from "../../scenario/crowds.js";
import { Playback } from "../../scenario/playback.js";
import { STILL_THINGS } from "../still-things.js";
import { type Catch, FireTracker, type Outbreak } from "./fire-tracker.js";
import { type Living, yearScenario } from "./year-scenario.js";

/** A fire that took structures. Things are given by their index in the base. */
export interface CostlyFire extends Outbreak {
  /** Each with the things that carried the fire to it, the nearest first. */
  readonly lost: readonly { readonly index: number; readonly via: readonly number[] }[];
}

/** How one year went. */
export interface Year {
  readonly seed: number;
  readonly starts: Readonly<Record<FireCause, number>>;
  /** The indexes of all that was destroyed, and of the base's structures among it. */
  readonly destroyed: readonly number[];
  readonly structures: readonly number[];
  readonly items: Amounts;
  /** In order of time. A structure that a hearth or a lamp lit is in none of them. */
  readonly fires: readonly CostlyFire[];
}

/** Plain data, so that any worker can take it. */
export interface YearJob {
  readonly base: Base;
  readonly living: Living;
  readonly seeds: readonly number[];
}

/** Of the way that a fire came, only the end can be mended from within the base. */
const LONGEST_TRAIL = 24;

export function runYearJob({ base, living, seeds }: YearJob): Year[] {
  const belongings = new Belongings(base);
  return seeds.map((seed) => playYear(base, living, seed, belongings));
}

function playYear(base: Base, living: Living, seed: number, belongings: Belongings): Year {
  const entities: Entity[] = [];
  let tracker: FireTracker | undefined;
  const playback = new Playback(yearScenario(base, living, seed), {
    prefabs: STILL_THINGS,
    onWorld: (world) => {
      refuseCrowds(world);
      tracker = new FireTracker(world);
    },
    onPlaced: ([entity]) => entity && entities.length < base.things.length && entities.push(entity),
  });
  const standing = entities.map(isStanding);
  const { world } = playback;
  const owned = belongings.in(world);
  playback.runTo();
  const { starts, catches } = tracker as FireTracker;
  const isLost = (index: number) => standing[index] === true && !isStanding(entities[index] as Entity);
  const structures = base.structures.filter(isLost);
  return {
    seed,
    starts,
    destroyed: entities.flatMap((entity, index) => (catches.has(entity) && isLost(index) ? [index] : [])),
    structures,
    items: itemsLost(owned, belongings.in(world)),
    fires: costlyFires(entities, structures, catches),
  };
}

const isStanding = (entity: Entity) => entity.isValid && !entity.hasTag("burnt");

function costlyFires(
  entities: readonly Entity[],
  lost: readonly number[],
  catches: ReadonlyMap<Entity, Catch>,
): CostlyFire[] {
  if (lost.length === 0) return [];
  const indexOf = new Map(entities.map((entity, index) => [entity, index]));
  const fires = new Map<Outbreak, CostlyFire["lost"][number][]>();
  for (const index of lost) {
    const caught = catches.get(entities[index] as Entity);
    if (!caught) continue;
    const via: number[] = [];
    for (let link = caught.from; link && via.length < LONGEST_TRAIL; link = link.from) {
      const carrier = indexOf.get(link.entity);
      if (carrier !== undefined) via.push(carrier);
    }
    fires.set(caught.outbreak, [...(fires.get(caught.outbreak) ?? []), { index, via }]);
  }
  return [...fires].map(([outbreak, taken]) => ({ ...outbreak, lost: taken })).sort((a, b) => a.seconds - b.seconds);
}

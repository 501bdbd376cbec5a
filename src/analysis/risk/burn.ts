import { thingsAt } from "../../base/base.js";
import type { Counts } from "../../base/counts.js";
import { Belongings, itemsLost } from "../../base/loss.js";
import { PointIndex, type Position } from "../../base/points.js";
import { type Reached, SCATTER } from "../../base/reach.js";
import type { Site } from "../../base/site.js";
import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import { Burnable } from "../../fire/burnable.js";
import { FireCensus } from "../../fire/fire-census.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { Hearth } from "../../hearths/hearth.js";
import { refuseCrowds } from "../../scenario/crowds.js";
import { Playback } from "../../scenario/playback.js";
import type { Placement } from "../../scenario/scenario.js";
import { STILL_THINGS } from "../still-things.js";
import { fireScenario } from "./fire-scenario.js";
import type { Trial } from "./starts.js";

/** How one wildfire went. Things are given by their index in the site. */
export interface Fire {
  /** What burnt down, or else was broken by an explosion, died or sank. */
  readonly burnt: readonly number[];
  /** As `world.burnt` counts: spilled stacks and crops too. */
  readonly burntInAll: number;
  /** The players' items that it destroyed. */
  readonly items: Counts;
  /** The first whole second at which it was out. */
  readonly seconds: number;
}

export interface Run extends Fire {
  /** Wherever anything smoldered, burnt or was destroyed. */
  readonly extent: readonly Position[];
}

/** No scenario file can give an id with a dot, so none of the site's things has this one. */
const START = "wildfire.start";

const belongingsBySite = new WeakMap<Site, Belongings>();

/**
 * Runs one wildfire among the `reached` part of `things` until it is out.
 * Returns `undefined` if it got to the frontier, beyond which things are missing.
 */
export function burn(site: Site, things: readonly Placement[], trial: Trial, reached: Reached): Run | undefined {
  const indexes: number[] = [];
  const entities: Placement[] = [];
  for (const [index, thing] of things.entries()) {
    // A defence has its own flingomatics in the place of the site's.
    if (!reached.things.has(thing) && !reached.things.has(site.things[index] ?? thing)) continue;
    indexes.push(index);
    entities.push(index === trial.start ? { ...thing, id: START } : thing);
  }

  const indexOf = new Map<Entity | undefined, number>();
  const playback = new Playback(fireScenario(site, entities, START, trial.seed), {
    prefabs: STILL_THINGS,
    onWorld: refuseCrowds,
    onPlaced: ([entity]) => indexOf.set(entity, indexes[indexOf.size] ?? 0),
  });
  const { world } = playback;
  const belongings = belongingsBySite.get(site) ?? new Belongings(site);
  belongingsBySite.set(site, belongings);
  const before = belongings.in(world);

  const extent = new Map<Entity, Position>();
  const burnt = new Set<number>();
  let frontier: PointIndex<Placement> | undefined;
  let outgrown = false;
  world.onAny(({ name, entity }) => {
    if (name !== "startsmoldering" && name !== "onignite" && name !== "onburnt" && name !== "ondestroyed") return;
    const index = indexOf.get(entity) ?? -1;
    const thing = things[index];
    if (name !== "onburnt") extent.set(entity, [entity.x, entity.z]);
    if (thing) {
      if (name === "onburnt" || name === "ondestroyed") burnt.add(index);
      if (name === "onignite" && reached.frontier.has(thing)) outgrown = true;
    } else if (name === "onignite") {
      // A crop, a boat's deck, or something spilled or dropped: it may belong to a thing of the frontier.
      frontier ??= new PointIndex(reached.frontier);
      if (frontier.within([entity.x, entity.z], SCATTER).length > 0) outgrown = true;
    }
  });

  const census = world.root.get(FireCensus);
  const pits = world.all(Hearth).flatMap(({ entity }) => (entity.has(Propagator) ? [] : entity.get(Burnable)));
  const isOut = () => census.smoldering === 0 && census.burning === pits.filter(({ burning }) => burning).length;
  while (!outgrown && !isOut() && !playback.done) playback.runTo(world.tick + TICKS_PER_SECOND);
  if (outgrown) return undefined;
  return {
    extent: [...thingsAt(site, [trial.start]).map(({ at }) => at), ...extent.values()],
    burnt: [...burnt],
    burntInAll: census.burnt,
    items: burnt.size > 0 ? itemsLost(before, belongings.in(world)) : {},
    seconds: world.tick / TICKS_PER_SECOND,
  };
}

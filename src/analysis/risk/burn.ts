import type { Reached } from "../../base/reach.js";
import type { Site } from "../../base/site.js";
import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import { Burnable } from "../../fire/burnable.js";
import { FireCensus } from "../../fire/fire-census.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { Hearth } from "../../hearths/hearth.js";
import { Playback } from "../../scenario/playback.js";
import type { Placement } from "../../scenario/scenario.js";
import { fireScenario } from "./fire-scenario.js";
import type { Trial } from "./starts.js";

/** How one wildfire went. Things are given by their index in the site. */
export interface Fire {
  /** What smoldered at any time. */
  readonly caught: readonly number[];
  readonly burnt: readonly number[];
  /** The first whole second at which it was out. */
  readonly seconds: number;
}

/** No scenario file can give an id with a dot, so none of the site's things has this one. */
const START = "wildfire.start";

/**
 * Runs one wildfire among the `reached` part of `things` until it is out.
 * Returns `undefined` if it got to the frontier, beyond which things are missing.
 */
export function burn(site: Site, things: readonly Placement[], trial: Trial, reached: Reached): Fire | undefined {
  const indexes: number[] = [];
  const entities: Placement[] = [];
  for (const [index, thing] of things.entries()) {
    if (!reached.things.has(thing)) continue;
    indexes.push(index);
    entities.push(index === trial.start ? { ...thing, id: START } : thing);
  }

  const indexOf = new Map<Entity | undefined, number>();
  const playback = new Playback(fireScenario(site, entities, START, trial.seed), {
    onPlaced: ([entity]) => indexOf.set(entity, indexes[indexOf.size] ?? 0),
  });
  const { world } = playback;
  const caught = new Set([trial.start]);
  const burnt: number[] = [];
  let outgrown = false;
  world.onAny(({ name, entity }) => {
    if (name !== "startsmoldering" && name !== "onignite" && name !== "onburnt") return;
    const index = indexOf.get(entity) ?? -1;
    const thing = things[index];
    if (!thing) return;
    if (name === "onburnt") burnt.push(index);
    else caught.add(index);
    if (name === "onignite" && reached.frontier.has(thing)) outgrown = true;
  });

  const census = world.root.get(FireCensus);
  const pits = world.all(Hearth).flatMap(({ entity }) => (entity.has(Propagator) ? [] : entity.get(Burnable)));
  const isOut = () => census.smoldering === 0 && census.burning === pits.filter(({ burning }) => burning).length;
  while (!outgrown && !isOut() && !playback.done) playback.runTo(world.tick + TICKS_PER_SECOND);
  return outgrown ? undefined : { caught: [...caught], burnt, seconds: world.tick / TICKS_PER_SECOND };
}

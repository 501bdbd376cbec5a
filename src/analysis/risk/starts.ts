import { thingsAt } from "../../base/base.js";
import { isInSandstorm } from "../../base/shelters.js";
import type { Site } from "../../base/site.js";
import { wildfireBanOf } from "../../base/wildfires.js";
import { whole } from "../../engine/checks.js";
import type { Entity } from "../../engine/entity.js";
import { drawAt, mixNumber, positionAfter } from "../../engine/random.js";
import { World } from "../../prefabs/world.js";
import { place } from "../../scenario/place.js";
import { Crop } from "../../things/crop.js";
import { wildfireCandidates } from "../../weather/climate.js";

/** A thing on which a wildfire can start, or the farm whose crop it is, and the chance that it is the one. */
export interface Start {
  readonly index: number;
  readonly chance: number;
}

/** One wildfire: the thing that smolders first, and the world's seed. */
export interface Trial {
  readonly start: number;
  readonly seed: number;
}

/** Every fire's losses are held in memory until the report is made. */
export const MOST_FIRES = 20_000;

/** Neighbours come together in this order, so an even sample of the list is an even sample of the map. */
const STRIP = 12;

/** In a base of more structures, an even sample of this many stands for the places where a player may be. */
const MOST_POSTS = 1000;

/**
 * The game's rule, for a player who is as likely to stand at any of the base's structures as at another. The chances
 * are those of a wildfire that does start, so a place where none can counts for nothing.
 */
export function wildfireStarts(site: Site): Start[] {
  if (wildfireBanOf(site)) return [];
  const world = new World({ weather: site.weather, tuning: site.tuning });
  const indexOf = new Map(site.things.map((thing, index) => [place(world, thing).things[0], index]));
  const stride = Math.ceil(site.structures.length / MOST_POSTS);
  const picksByPost = thingsAt(site, site.structures)
    .filter((post, number) => number % stride === 0 && !isInSandstorm(post))
    .map(({ at: [x, z] }) => wildfireCandidates(world, { x, z }))
    .filter((picks) => picks.length > 0);
  const chances = new Map<Entity, number>();
  for (const picks of picksByPost) {
    for (const pick of picks) chances.set(pick, (chances.get(pick) ?? 0) + 1 / picks.length / picksByPost.length);
  }
  return [...chances]
    .sort(([a], [b]) => Math.floor(a.x / STRIP) - Math.floor(b.x / STRIP) || a.z - b.z)
    .map(([entity, chance]) => ({ index: indexOf.get(entity.find(Crop)?.farm ?? entity) ?? 0, chance }));
}

/**
 * `count` wildfires, each from its own equal slice of the starts' chances, which is steadier than drawing them
 * freely. Their seeds count up from the `skip`th that `seed` gives, so two calls can be kept from sharing any.
 */
export function drawTrials(starts: readonly Start[], count: number, seed: number, skip = 0): Trial[] {
  if (whole("The number of trials", count, 2) > MOST_FIRES) {
    throw new RangeError(`The number of trials must be at most ${MOST_FIRES}, not ${count}.`);
  }
  const firstSeed = (mixNumber(0, seed) >>> 2) + skip;
  const trials: Trial[] = [];
  let covered = 0;
  const drawnFor = (trial: number) => (trial + drawAt(firstSeed, positionAfter(trial, 1))) / count;
  for (const [position, { index, chance }] of starts.entries()) {
    covered = position === starts.length - 1 ? 1 : covered + chance;
    while (trials.length < count && drawnFor(trials.length) < covered) {
      trials.push({ start: index, seed: firstSeed + trials.length });
    }
  }
  return trials;
}

import { hearthDesignOf } from "../catalog/hearths.js";
import { isBurnable, isWitherable, spreadOf } from "../catalog/questions.js";
import type { Tuning } from "../rules/tuning.js";
import type { Placement } from "../scenario/scenario.js";
import { BASE_TAG, FLINGOMATIC } from "./clusters.js";
import type { Located } from "./points.js";
import { near, PointIndex } from "./points.js";

/** The things whose state can sway a fire's course, so that simulating them alone gives the same fire. */
export interface Reached {
  readonly things: ReadonlySet<Placement>;
  /** Those whose neighbours were left out. If one of them ignites, the fire has outgrown the set. */
  readonly frontier: ReadonlySet<Placement>;
}

/** How far from a structure a new flingomatic may be put. */
export const BUILDING_DISTANCE = 20;

export const isHearth = ({ prefab }: Placement, tuning: Tuning): boolean => Object.hasOwn(tuning.hearths, prefab);

export const isLitCampfire = ({ prefab, fuel }: Placement): boolean =>
  hearthDesignOf(prefab)?.spreads === true && fuel !== 0;

export const canBurn = (thing: Placement): boolean =>
  isBurnable(thing.prefab) && !thing.burnt && !thing.tags?.includes("fireimmune");

export const isFuelledFlingomatic = ({ prefab, fuel }: Placement): boolean => prefab === FLINGOMATIC && fuel !== 0;

export const isRunning = (thing: Placement): boolean => isFuelledFlingomatic(thing) && thing.on !== false;

/** How far from a flingomatic its splash can fall. A snowball overshoots by less than a unit. */
export const splashReach = ({ detector, snowball }: Tuning): number => detector.range + snowball.splashRadius + 1;

/** Works out which of a world's things a fire can involve. */
export class Reach {
  readonly #burnables: PointIndex<Placement>;
  readonly #snowballTargets: PointIndex<Placement>;
  readonly #neighbours = new Map<Placement, Placement[]>();

  readonly #tuning: Tuning;

  constructor(things: readonly Placement[], tuning: Tuning) {
    this.#tuning = tuning;
    this.#burnables = new PointIndex(things.filter(({ prefab }) => isBurnable(prefab)));
    this.#snowballTargets = new PointIndex(
      things.filter((thing) => isWitherable(thing.prefab) || isHearth(thing, tuning)),
    );
  }

  /** What a fire can heat within `leaps` leaps of `sources`, if every thing drew its longest range. */
  ofFire(sources: readonly Placement[], leaps = Infinity): Reached {
    const things = new Set(sources);
    let frontier = [...things];
    for (let leap = 0; leap < leaps && frontier.length > 0; leap++) {
      const next: Placement[] = [];
      for (const burning of frontier) {
        for (const heated of this.#heatedBy(burning)) {
          if (!things.has(heated) && canBurn(heated)) next.push(heated);
          things.add(heated);
        }
      }
      frontier = next;
    }
    return { things, frontier: new Set(frontier) };
  }

  /**
   * `things`, the flingomatics that can hit them, and whatever keeps those busy: the plants and hearths in their
   * range, and the other flingomatics that share them.
   */
  withGuards(things: Iterable<Placement>, flingomatics: readonly Placement[]): Set<Placement> {
    const radius = splashReach(this.#tuning);
    const idle = new PointIndex(flingomatics.filter(isFuelledFlingomatic));
    const all = new Set(things);
    // A set's iterator also visits what is added on the way.
    for (const { at } of all) {
      for (const guard of idle.takeWithin(at, radius)) {
        all.add(guard);
        for (const target of this.#snowballTargets.within(guard.at, radius)) all.add(target);
      }
    }
    return all;
  }

  #heatedBy(thing: Placement): Placement[] {
    let heated = this.#neighbours.get(thing);
    if (!heated) {
      heated = this.#burnables.within(thing.at, this.#longestRange(thing));
      this.#neighbours.set(thing, heated);
    }
    return heated;
  }

  #longestRange(thing: Placement): number {
    const { spreads, campfire } = this.#tuning;
    if (isLitCampfire(thing)) return Math.max(...campfire.spreadRange);
    const spread = thing.stump ? "small" : spreadOf(thing.prefab);
    return spread === undefined ? 0 : (typeof spread === "string" ? spreads[spread] : spread).range[1];
  }
}

/** Those of `things` that belong to the base, stand around it or could be involved in a wildfire there, in order. */
export function surroundings(
  things: readonly Placement[],
  structures: readonly Located[],
  tuning: Tuning,
): Placement[] {
  const reach = new Reach(things, tuning);
  const yard = [...near(things, structures, BUILDING_DISTANCE + splashReach(tuning))];
  const fire = reach.ofFire([...near(things, structures, tuning.wildfire.radius), ...yard.filter(isLitCampfire)]);
  const involved = reach.withGuards([...yard, ...fire.things], things);
  return things.filter((thing) => involved.has(thing) || thing.tags?.includes(BASE_TAG));
}

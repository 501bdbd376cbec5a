import { catalog } from "../catalog/catalog.js";
import { hearthDesignOf } from "../prefabs/hearths.js";
import type { Tuning } from "../rules/tuning.js";
import type { Placement } from "../scenario/scenario.js";
import { FLINGOMATIC } from "./bases.js";
import { PointIndex } from "./points.js";

/** The things whose state can sway a fire's course, so that simulating them alone gives the same fire. */
export interface Reached {
  readonly things: ReadonlySet<Placement>;
  /** Those whose neighbours were left out. If one of them ignites, the fire has outgrown the set. */
  readonly frontier: ReadonlySet<Placement>;
}

const PACKED_PIT = "portablefirepit_item";

export const isHearth = ({ prefab }: Placement, tuning: Tuning): boolean => Object.hasOwn(tuning.hearths, prefab);

export const isLitCampfire = ({ prefab, fuel }: Placement): boolean =>
  hearthDesignOf(prefab)?.spreads === true && fuel !== 0;

export const isWitherable = ({ prefab }: Placement): boolean =>
  catalog.get(prefab)?.tags?.includes("witherable") ?? false;

const isBurnable = ({ prefab }: Placement) => prefab === PACKED_PIT || catalog.get(prefab)?.burnsTo !== undefined;

export const canBurn = (thing: Placement): boolean =>
  isBurnable(thing) && !thing.burnt && !thing.tags?.includes("fireimmune");

export const isFuelledFlingomatic = ({ prefab, fuel }: Placement): boolean => prefab === FLINGOMATIC && fuel !== 0;

/** How far from a flingomatic its splash can fall. A snowball overshoots by less than a unit. */
export const splashReach = ({ detector, snowball }: Tuning): number => detector.range + snowball.splashRadius + 1;

/** Works out which of a world's things a fire can involve. */
export class Reach {
  private readonly burnables: PointIndex<Placement>;
  private readonly snowballTargets: PointIndex<Placement>;
  private readonly neighbours = new Map<Placement, Placement[]>();

  constructor(
    things: readonly Placement[],
    private readonly tuning: Tuning,
  ) {
    this.burnables = new PointIndex(things.filter(isBurnable));
    this.snowballTargets = new PointIndex(things.filter((thing) => isWitherable(thing) || isHearth(thing, tuning)));
  }

  /** What a fire can heat within `leaps` leaps of `sources`, if every thing drew its longest range. */
  ofFire(sources: readonly Placement[], leaps = Infinity): Reached {
    const things = new Set(sources);
    let frontier = [...things];
    for (let leap = 0; leap < leaps && frontier.length > 0; leap++) {
      const next: Placement[] = [];
      for (const burning of frontier) {
        for (const heated of this.heatedBy(burning)) {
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
    const radius = splashReach(this.tuning);
    const idle = new PointIndex(flingomatics.filter(isFuelledFlingomatic));
    const all = new Set(things);
    // A set's iterator also visits what is added on the way.
    for (const { at } of all) {
      for (const guard of idle.takeWithin(at, radius)) {
        all.add(guard);
        for (const target of this.snowballTargets.within(guard.at, radius)) all.add(target);
      }
    }
    return all;
  }

  private heatedBy(thing: Placement): Placement[] {
    let heated = this.neighbours.get(thing);
    if (!heated) {
      heated = this.burnables.within(thing.at, this.longestRange(thing));
      this.neighbours.set(thing, heated);
    }
    return heated;
  }

  private longestRange(thing: Placement): number {
    const { spreads, campfire } = this.tuning;
    if (isLitCampfire(thing)) return Math.max(...campfire.spreadRange);
    const spread = thing.stump || thing.prefab === PACKED_PIT ? "small" : catalog.get(thing.prefab)?.spread;
    return spread === undefined ? 0 : (typeof spread === "string" ? spreads[spread] : spread).range[1];
  }
}

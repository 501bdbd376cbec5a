import { hearthDesignOf } from "../catalog/hearths.js";
import { entryOf, isBurnable, isWitherable, spreadOf } from "../catalog/questions.js";
import type { Thing } from "../catalog/thing.js";
import type { Tuning } from "../rules/tuning.js";
import type { Placement } from "../scenario/scenario.js";
import { FLINGOMATIC } from "./clusters.js";
import { countItems } from "./counts.js";
import { PointIndex } from "./points.js";
import { isWorkingCrystaleyezer } from "./shelters.js";

/** The things whose state can sway a fire's course, so that simulating them alone gives the same fire. */
export interface Reached {
  readonly things: ReadonlySet<Placement>;
  /** Those whose neighbours were left out. If fire breaks out at one of them, it has outgrown the set. */
  readonly frontier: ReadonlySet<Placement>;
}

/** How far from a thing a fire of its own can be: that of a boat's deck, or of what a tree drops. */
export const SCATTER = 2.6;

const CROP = "plant_normal";

export const isBoat = ({ prefab }: Placement): boolean => entryOf(prefab)?.rule === "boat";

const takesHeat = (thing: Placement): boolean =>
  isBurnable(thing.prefab) || isBoat(thing) || entryOf(thing.prefab)?.rule === "pops";

export const isHearth = ({ prefab }: Placement, tuning: Tuning): boolean => Object.hasOwn(tuning.hearths, prefab);

const isLitCampfire = ({ prefab, fuel }: Placement): boolean => hearthDesignOf(prefab)?.spreads === true && fuel !== 0;

/** Whether it heats what is near it from the start: a lit campfire, a dwarf star, a pool of magma. */
export const isHot = (thing: Placement): boolean => isLitCampfire(thing) || entryOf(thing.prefab)?.heats !== undefined;

export const canBurn = (thing: Placement): boolean =>
  takesHeat(thing) && !thing.burnt && !thing.tags?.includes("fireimmune");

/** Whether a running flingomatic throws snow at it to keep it from withering. */
export const isWatered = ({ prefab, crop }: Placement): boolean => isWitherable(prefab) || crop !== undefined;

export const isFuelledFlingomatic = ({ prefab, fuel }: Placement): boolean => prefab === FLINGOMATIC && fuel !== 0;

export const isRunning = (thing: Placement): boolean => isFuelledFlingomatic(thing) && thing.on !== false;

/** How far from a flingomatic its splash can fall. A snowball overshoots by less than a unit. */
export const splashReach = ({ detector, snowball }: Tuning): number => detector.range + snowball.splashRadius + 1;

/** How far a thing's fire can act, with that of all that it holds or drops. */
interface Ranges {
  readonly heat: number;
  readonly blast: number;
}

/** Works out which of a world's things a fire can involve. */
export class Reach {
  readonly #things: readonly Placement[];
  readonly #tuning: Tuning;
  readonly #burnables: PointIndex<Placement>;
  readonly #boats: PointIndex<Placement>;
  readonly #snowballTargets: PointIndex<Placement>;
  readonly #coolers: readonly Placement[];
  readonly #ranges = new Map<Placement, Ranges>();
  #breakables: PointIndex<Placement> | undefined;

  constructor(things: readonly Placement[], tuning: Tuning) {
    const burnables = things.filter(takesHeat);
    this.#things = things;
    this.#tuning = tuning;
    this.#burnables = new PointIndex(burnables);
    this.#boats = new PointIndex(burnables.filter(isBoat));
    this.#snowballTargets = new PointIndex(things.filter((thing) => isWatered(thing) || isHearth(thing, tuning)));
    this.#coolers = things.filter(isWorkingCrystaleyezer);
  }

  /** What a fire can heat or blow up within `leaps` leaps of `sources`, if every thing drew its longest range. */
  ofFire(sources: readonly Placement[], leaps = Infinity): Reached {
    const [takeBurnables, takeBoats] = [this.#burnables.sweep(), this.#boats.sweep()];
    let takeBreakables: typeof takeBoats | undefined;
    const things = new Set(sources);
    let frontier = [...things];
    for (let leap = 0; leap < leaps && frontier.length > 0; leap++) {
      const next: Placement[] = [];
      for (const burning of frontier) {
        const { heat, blast } = this.#rangesOf(burning);
        const hit = heat > 0 ? takeBurnables(burning.at, heat).concat(takeBoats(burning.at, heat + SCATTER)) : [];
        if (blast > 0) {
          this.#breakables ??= new PointIndex(this.#things);
          takeBreakables ??= this.#breakables.sweep();
          for (const broken of takeBreakables(burning.at, blast)) hit.push(broken);
        }
        for (const thing of hit) {
          // What cannot burn may still be broken, and spill what can.
          if (!things.has(thing) && (canBurn(thing) || thing.holds)) next.push(thing);
          things.add(thing);
        }
      }
      frontier = next;
    }
    return { things, frontier: new Set(frontier) };
  }

  /**
   * `things`, the Crystaleyezers, the flingomatics that can hit them, and whatever keeps those busy: the plants and
   * hearths in their range, and the other flingomatics that share them.
   */
  withGuards(things: Iterable<Placement>, flingomatics: readonly Placement[]): Set<Placement> {
    const radius = splashReach(this.#tuning) + SCATTER;
    const takeGuards = new PointIndex(flingomatics.filter(isFuelledFlingomatic)).sweep();
    const takeTargets = this.#snowballTargets.sweep();
    const all = new Set(things);
    // A set's iterator also visits what is added on the way.
    for (const { at } of all) {
      for (const guard of takeGuards(at, radius)) {
        all.add(guard);
        for (const target of takeTargets(guard.at, radius)) all.add(target);
      }
    }
    for (const cooler of this.#coolers) all.add(cooler);
    return all;
  }

  #rangesOf(thing: Placement): Ranges {
    const ranges = this.#ranges.get(thing) ?? this.#measure(thing);
    this.#ranges.set(thing, ranges);
    return ranges;
  }

  #measure(thing: Placement): Ranges {
    const { prefab, holds = [], crop } = thing;
    if (isLitCampfire(thing)) return { heat: Math.max(...this.#tuning.campfire.spreadRange), blast: 0 };
    const { drops, deathDrops, heats, spread, explosive } = entryOf(prefab, thing) ?? {};
    const held = [...Object.keys(countItems(holds)), ...(crop ? [CROP] : [])];
    const dropped = Object.keys({ ...drops, ...deathDrops });
    const rangeOfOne = (other: string) => this.#rangeOf(spreadOf(other));
    const blastOfOne = (other: string) => entryOf(other)?.explosive?.range ?? 0;
    return {
      heat: Math.max(
        isBoat(thing) ? this.#rangeOf("large") + SCATTER : this.#rangeOf(spread),
        heats?.range ?? 0,
        // One blast fells a tree and lights its stump.
        thing.stump || !entryOf(prefab)?.stump ? 0 : this.#rangeOf(spreadOf(prefab, { ...thing, stump: true })),
        ...held.map(rangeOfOne),
        ...dropped.map((drop) => rangeOfOne(drop) && rangeOfOne(drop) + SCATTER),
      ),
      blast: Math.max(explosive?.range ?? 0, ...held.map(blastOfOne), ...dropped.map(blastOfOne)),
    };
  }

  #rangeOf(spread: Thing["spread"]): number {
    return spread === undefined ? 0 : (typeof spread === "string" ? this.#tuning.spreads[spread] : spread).range[1];
  }
}

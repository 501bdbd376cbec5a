import type { Placement } from "../scenario/scenario.js";
import type { Base } from "./base.js";
import { atStake, thingsAt, tuningOf } from "./base.js";
import { FLINGOMATIC } from "./clusters.js";
import { near, PointIndex, type Position } from "./points.js";
import { isRunning } from "./reach.js";

export interface Guard {
  readonly at: Position;
  readonly state: "on" | "armed" | "empty";
}

export interface FlingomaticReport extends Guard {
  /** It burns a unit a second while on, so this is also the seconds for which it can run. */
  readonly fuel: number;
  /** Whether it has fuel, but so little that the game calls it low. */
  readonly low: boolean;
  /** How many of the base's burnable structures are in its range. */
  readonly covers: number;
}

/** The best that stands guard over a structure. */
export type Cover = Guard["state"] | "none";

/** The base's own flingomatics, and any other that has one of its structures in range. */
export function reportFlingomatics(base: Base): FlingomaticReport[] {
  const { detector, flingomatic } = tuningOf(base);
  const burnable = new PointIndex(thingsAt(base, atStake(base)));
  const own = new Set(base.structures);
  return base.things.flatMap((thing, index) => {
    if (thing.prefab !== FLINGOMATIC) return [];
    const covers = burnable.within(thing.at, detector.range).length;
    if (covers === 0 && !own.has(index)) return [];
    const fuel = Math.min(thing.fuel ?? Infinity, flingomatic.maxFuel);
    const state = fuel === 0 ? "empty" : isRunning(thing) ? "on" : "armed";
    return [
      { at: thing.at, state, fuel, low: fuel > 0 && fuel <= flingomatic.lowFuelShare * flingomatic.maxFuel, covers },
    ];
  });
}

/** Tells the cover of any of the base's things. */
export function coverOf(base: Base, flingomatics: readonly Guard[]): (thing: Placement) => Cover {
  const { range } = tuningOf(base).detector;
  const covered = (["on", "armed", "empty"] as const).map((cover) => {
    const guards = flingomatics.filter(({ state }) => state === cover);
    return { cover, things: near(base.things, guards, range) };
  });
  return (thing) => covered.find(({ things }) => things.has(thing))?.cover ?? "none";
}

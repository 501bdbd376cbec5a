import type { Base } from "../../base/base.js";
import { atStake, thingsAt, tuningOf } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { coverOf, reportFlingomatics } from "../../base/coverage.js";
import { distance, PointIndex, type Position } from "../../base/points.js";
import type { Spot } from "../../base/spots.js";
import { placingDistance } from "../../catalog/questions.js";

/** A fire that the base suffered without new flingomatics: where it began, and the structures that it took. */
export interface Loss {
  readonly start: Position | undefined;
  readonly lost: readonly number[];
}

/** A spot, with the fires that start in its range and the structures that stand there. */
interface Post {
  readonly spot: Spot;
  readonly fires: readonly number[];
  readonly structures: readonly number[];
  /** Breaks ties toward the middle of what it guards, which leaves room for a player's error. */
  readonly offCentre: number;
}

const SWAP_ROUNDS = 3;

/**
 * Guesses good layouts without simulating, from fires already run. A flingomatic is taken to stop a fire that
 * starts in its range, and to save its structures from a share of the fires that come from outside.
 */
export class LayoutGuesser {
  readonly #posts: readonly Post[];

  readonly #base: Base;
  readonly #losses: readonly Loss[];

  constructor(base: Base, spots: readonly Spot[], losses: readonly Loss[]) {
    this.#base = base;
    this.#losses = losses;
    const { range } = tuningOf(base).detector;
    const starts = new PointIndex(losses.flatMap(({ start }, index) => (start ? [{ index, at: start }] : [])));
    const structures = new PointIndex(
      atStake(base).flatMap((index) => thingsAt(base, [index]).map(({ at }) => ({ index, at }))),
    );
    this.#posts = spots.map((spot) => {
      const [fires, guarded] = [starts.within(spot.at, range), structures.within(spot.at, range)];
      return {
        spot,
        fires: fires.map(({ index }) => index),
        structures: guarded.map(({ index }) => index),
        offCentre: [...fires, ...guarded].reduce((most, { at }) => Math.max(most, distance(at, spot.at)), 0),
      };
    });
  }

  /** Up to `count` spots, the most useful first: fewer when more would save nothing. */
  guess(count: number, savedShare: number, allowed: (spot: Spot) => boolean, swapRounds = SWAP_ROUNDS): Spot[] {
    const posts = this.#posts.filter(({ spot }) => allowed(spot));
    const chosen: Post[] = [];
    while (chosen.length < count) {
      const next = this.#bestBeside(chosen, posts, savedShare);
      if (!next) break;
      chosen.push(next);
    }
    // The first pick tends to sit between two places that two picks would each have covered whole.
    for (let round = 0; round < swapRounds && chosen.length > 1; round++) {
      for (const [index, post] of chosen.entries()) {
        chosen[index] = this.#bestBeside(chosen.toSpliced(index, 1), posts, savedShare) ?? post;
      }
    }
    return chosen.map(({ spot }) => spot);
  }

  #bestBeside(chosen: readonly Post[], posts: readonly Post[], savedShare: number): Post | undefined {
    const stopped = new Set(chosen.flatMap(({ fires }) => fires));
    const guarded = new Set(chosen.flatMap(({ structures }) => structures));
    const exposed = this.#losses.map(({ lost }, fire) =>
      stopped.has(fire) ? [] : lost.filter((index) => !guarded.has(index)),
    );
    const stillLost = this.#losses.map(({ lost }, fire) =>
      stopped.has(fire) ? 0 : lost.length - savedShare * (lost.length - (exposed[fire]?.length ?? 0)),
    );
    const timesExposed = new Uint32Array(this.#base.things.length);
    for (const index of exposed.flat()) timesExposed[index] = (timesExposed[index] ?? 0) + 1;

    const inRange = new Uint8Array(this.#base.things.length);
    const gainOf = ({ fires, structures }: Post) => {
      let saved = 0;
      let shielded = 0;
      for (const index of structures) {
        inRange[index] = 1;
        shielded += timesExposed[index] ?? 0;
      }
      for (const fire of fires) {
        saved += stillLost[fire] ?? 0;
        for (const index of exposed[fire] ?? []) shielded -= inRange[index] ?? 0;
      }
      for (const index of structures) inRange[index] = 0;
      return saved + savedShare * shielded;
    };

    const apart = placingDistance(FLINGOMATIC, FLINGOMATIC);
    let best: Post | undefined;
    let most = 0;
    for (const post of posts) {
      if (chosen.some(({ spot }) => distance(spot.at, post.spot.at) < apart)) continue;
      const gain = gainOf(post);
      if (gain > most || (gain === most && best && post.offCentre < best.offCentre)) [best, most] = [post, gain];
    }
    return best;
  }
}

/** What a player with range circles would do: each in turn covers the most structures that no running one does. */
export function coverMostStructures(base: Base, spots: readonly Spot[], count: number): Spot[] {
  const cover = coverOf(base, reportFlingomatics(base));
  const lost = atStake(base).filter((index) => thingsAt(base, [index]).some((thing) => cover(thing) !== "on"));
  return new LayoutGuesser(base, spots, [{ start: undefined, lost }]).guess(count, 1, () => true, 0);
}

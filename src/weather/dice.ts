import { cosineOfTurns, sineOfTurns } from "../engine/curves.js";
import type { Point } from "../engine/math.js";
import { drawAt, hashText, mixNumber, mixWord, positionAfter } from "../engine/random.js";
import type { Range } from "../rules/spread-profile.js";

/** Where a world's draws come from. */
export interface Chance {
  readonly seed: number;
  readonly roll: number | undefined;
}

/**
 * The draws for one occasion. They depend on the seed and on what they are for, when and for whom, and on no earlier
 * draw. So two layouts under one seed get the same rain, wildfire moments, bolts and hounds.
 */
export class Dice {
  readonly #roll: number | undefined;
  readonly #key: number;
  #position: number;

  /** `who` tells apart the occasions of one tick. */
  constructor({ seed, roll }: Chance, purpose: string, tick: number, who = 0) {
    this.#roll = roll;
    this.#key = mixWord(mixNumber(hashText(purpose), seed), who);
    this.#position = mixNumber(this.#key, tick);
  }

  /** In [0, 1). */
  random(): number {
    this.#position = positionAfter(this.#position, 1);
    return this.#roll ?? drawAt(this.#key, this.#position);
  }

  between(range: Range): number {
    return range[0] + this.random() * (range[1] - range[0]);
  }

  /** A whole number; both ends of the range can come up. */
  wholeBetween(range: Range): number {
    return range[0] + Math.floor(this.random() * (range[1] - range[0] + 1));
  }

  /** A place at some distance from another, in any direction. */
  pointFrom(centre: Point, distances: Range): Point {
    const distance = this.between(distances);
    const turns = this.random();
    return { x: centre.x + distance * cosineOfTurns(turns), z: centre.z + distance * sineOfTurns(turns) };
  }
}

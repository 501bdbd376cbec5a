import type { Simulation } from "../../engine/simulation.js";
import type { Snapshot } from "../../engine/snapshot/format.js";

const MOST_FRAMES = 64;
/** Summed over all the frames; some 100 MB. */
const MOST_ENTITIES = 150_000;
/** A snapshot is taken once the ticks since the last one have cost about five times what it will, or this many ms. */
const LEAST_WORK = 12;
const WORK_PER_ENTITY = 0.05;

/** Snapshots to rewind from. They are spaced by the work of replaying, so a large, quiet world needs almost none. */
export class Keyframes {
  #frames: Snapshot[] = [];
  #work = 0;

  /** The last one at or before a tick. */
  before(tick: number): Snapshot | undefined {
    return this.#frames.findLast((frame) => frame.tick <= tick);
  }

  forgetAfter(tick: number): void {
    this.#frames = this.#frames.filter((frame) => frame.tick <= tick);
  }

  /** Notes that reaching the world's present tick took so many more milliseconds. */
  spend(world: Simulation, milliseconds: number): void {
    if (world.tick <= (this.#frames.at(-1)?.tick ?? 0) || world.count() > MOST_ENTITIES) return;
    this.#work += milliseconds;
    if (this.#work < Math.max(LEAST_WORK, world.count() * WORK_PER_ENTITY)) return;
    this.#work = 0;
    this.#frames.push(world.snapshot());
    while (this.#frames.length > 1 && this.#overBudget()) this.#thin();
  }

  #overBudget(): boolean {
    const entities = this.#frames.reduce((sum, frame) => sum + frame.entities.length, 0);
    return this.#frames.length > MOST_FRAMES || entities > MOST_ENTITIES;
  }

  /** Drops the frame that leaves the smallest gap, but never the newest. */
  #thin(): void {
    const ticks = [0, ...this.#frames.map(({ tick }) => tick)];
    const gaps = ticks.slice(2).map((next, index) => next - (ticks[index] ?? 0));
    this.#frames.splice(gaps.indexOf(Math.min(...gaps)), 1);
  }
}

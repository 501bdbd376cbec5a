import { TICKS_PER_SECOND } from "../engine/clock.js";
import type { Entity } from "../engine/entity.js";
import { clamp, lerp, type Point } from "../engine/math.js";
import { SYNC_TICKS } from "./protocol.js";

/** Ticks behind the master's last message, on average: enough for the next to come a little late. */
const DELAY = SYNC_TICKS + 0.5;
/** How strongly the showing speeds up or slows down to keep that distance, per second. */
const PULL = 2;
const KEPT_FRAMES = 8;

interface Frame {
  readonly tick: number;
  readonly places: ReadonlyMap<number, Point>;
}

/** Shows what moves a moment in the past, between two places that the master has told of. */
export class Trails {
  #frames: Frame[] = [];
  #shownTick = 0;

  record(tick: number, movers: readonly Entity[]): void {
    const places = new Map(movers.map(({ id, x, z }) => [id, { x, z }]));
    this.#frames = [...this.#frames.filter((frame) => frame.tick < tick).slice(1 - KEPT_FRAMES), { tick, places }];
  }

  advance(seconds: number): void {
    const [first, last] = [this.#frames[0], this.#frames.at(-1)];
    if (!first || !last) return;
    const next = this.#shownTick + seconds * TICKS_PER_SECOND;
    const pulled = lerp(next, last.tick - DELAY, Math.min(1, seconds * PULL));
    this.#shownTick = clamp(Math.max(this.#shownTick, pulled), first.tick, last.tick);
  }

  /** By entity id. */
  places(): Map<number, Point> {
    const tick = this.#shownTick;
    const places = new Map<number, Point>();
    for (const [id, newest] of this.#frames.at(-1)?.places ?? []) {
      const known = this.#frames.filter((frame) => frame.places.has(id));
      const after = known.find((frame) => frame.tick > tick) ?? (known.at(-1) as Frame);
      const before = known.findLast((frame) => frame.tick <= tick) ?? after;
      const share = before === after ? 0 : (tick - before.tick) / (after.tick - before.tick);
      const [from = newest, to = newest] = [before.places.get(id), after.places.get(id)];
      places.set(id, { x: lerp(from.x, to.x, share), z: lerp(from.z, to.z, share) });
    }
    return places;
  }
}

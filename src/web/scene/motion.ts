import type { Entity } from "../../engine/entity.js";
import { lerp, type Point } from "../../engine/math.js";
import type { Camera } from "./camera.js";
import { spotOf } from "./read.js";

/** Anything that moves further than this in a tick was put there, and does not glide. */
const LEAP = 3;
/** A walker stands still once it has not moved for this many seconds. */
const SETTLE = 0.12;

interface Spot extends Point {
  readonly height: number;
}

/** Where a moving thing is drawn, and how it is going. */
export interface Gait extends Spot {
  readonly facing: 1 | -1;
  /** The distance walked since it last stood still. */
  readonly walked: number;
}

interface Track {
  readonly tick: number;
  readonly from: Spot;
  readonly to: Spot;
  readonly gait: Gait;
  readonly movedAt: number;
}

const between = (from: Spot, to: Spot, share: number): Spot => ({
  x: lerp(from.x, to.x, share),
  z: lerp(from.z, to.z, share),
  height: lerp(from.height, to.height, share),
});

/** Smooths movement between ticks, for the things that are asked about in each frame. */
export class Motion {
  #last = new Map<number, Track>();
  #tracks = new Map<number, Track>();
  #alpha = 1;
  #now = 0;
  readonly #camera: Camera;

  constructor(camera: Camera) {
    this.#camera = camera;
  }

  /** `alpha` is how far the frame lies from the tick before to the present one; `now` is in seconds. */
  begin(alpha: number, now: number): void {
    [this.#last, this.#tracks, this.#alpha, this.#now] = [this.#tracks, new Map(), alpha, now];
  }

  forget(): void {
    this.#tracks.clear();
  }

  gait(entity: Entity, override?: Point): Gait {
    const { tick } = entity.world;
    const to = spotOf(entity);
    const last = this.#last.get(entity.id);
    let from = to;
    if (last && tick > last.tick) from = between(to, last.to, 1 / (tick - last.tick));
    else if (last && last.to.x === to.x && last.to.z === to.z) from = last.from;
    if (Math.hypot(to.x - from.x, to.z - from.z) > LEAP) from = to;

    const spot = override ? { x: override.x, z: override.z, height: to.height } : between(from, to, this.#alpha);
    const before = last?.gait ?? { ...spot, facing: 1 as const, walked: 0 };
    const step = Math.hypot(spot.x - before.x, spot.z - before.z);
    const movedAt = step > 0.002 ? this.#now : (last?.movedAt ?? -Infinity);
    const sideways = this.#camera.across(spot) - this.#camera.across(before);
    const gait: Gait = {
      ...spot,
      facing: Math.abs(sideways) < 0.01 ? before.facing : sideways > 0 ? 1 : -1,
      walked: this.#now - movedAt < SETTLE ? before.walked + step : 0,
    };
    this.#tracks.set(entity.id, { tick, from, to, gait, movedAt });
    return gait;
  }
}

import { TICK_LENGTH } from "../engine/clock.js";
import type { Point } from "../engine/math.js";
import type { Tuning } from "../rules/tuning.js";

type Figures = Tuning["snowball"];

export interface Flight {
  readonly from: Point;
  readonly to: Point;
  /** Its upward speed as it leaves. */
  readonly climb: number;
  /** How many ticks it moves on, the one on which it is thrown included. */
  readonly ticks: number;
}

/** On each tick a snowball moves by its velocity, and then gravity acts. */
export function heightAfter(ticks: number, climb: number, { launchHeight, gravity }: Figures): number {
  return launchHeight + ticks * TICK_LENGTH * (climb - (gravity * TICK_LENGTH * (ticks - 1)) / 2);
}

/** The first tick after which it is falling and no higher than the landing height. */
function ticksInAir(climb: number, { launchHeight, landingHeight, gravity }: Figures): number {
  const pull = gravity * TICK_LENGTH;
  const peak = climb / pull + 0.5;
  const drop = (2 * (launchHeight - landingHeight)) / (pull * TICK_LENGTH);
  return Math.max(Math.floor(climb / pull) + 1, Math.ceil(peak + Math.sqrt(Math.max(0, peak * peak + drop))));
}

/** The high arc that meets the ground at the target. It needs no trigonometry, on which machines disagree. */
export function flightTo(from: Point, target: Point, figures: Figures): Flight {
  const { baseSpeed, extraSpeed, referenceDistance, gravity, launchHeight } = figures;
  const dx = target.x - from.x;
  const dz = target.z - from.z;
  const distanceSquared = dx * dx + dz * dz;
  const speed = baseSpeed + (extraSpeed * distanceSquared) / (referenceDistance * referenceDistance);
  const speedSquared = speed * speed;
  // The tangent of the launch angle is rise / (gravity · distance).
  const spare = speedSquared * speedSquared - gravity * (gravity * distanceSquared - 2 * launchHeight * speedSquared);
  const rise = speedSquared + Math.sqrt(Math.max(0, spare));
  const scale = speed === 0 ? 0 : speed / Math.sqrt(rise * rise + gravity * gravity * distanceSquared);
  const climb = rise * scale;
  const ticks = ticksInAir(climb, figures);
  const stretch = gravity * scale * ticks * TICK_LENGTH;
  return { from, to: { x: from.x + dx * stretch, z: from.z + dz * stretch }, climb, ticks };
}

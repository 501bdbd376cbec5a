import type { WorldEvent } from "../../engine/events.js";
import type { Point } from "../../engine/math.js";
import { saturate, TAU } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import { glow, sparkle } from "../art/effects.js";
import type { Brush } from "./brush.js";
import type { ScreenPoint } from "./camera.js";

/** In world units above the ground. */
const ROD_TIP = 2.4;
const BOLT_SECONDS = 0.7;
const GLARE_SECONDS = 0.45;
/** However fast the world runs, the sky flashes no oftener than this, in seconds. */
const LEAST_GLARE_GAP = 1.5;
const MOST_BOLTS = 4;
/** A bolt changes its course about every so many pixels. */
const KINK = 34;
const BLUE = 0x8cc8ff;

interface Bolt extends Point {
  readonly height: number;
  readonly start: number;
}

/** Lightning: the glare of every bolt, and the path of each that reaches a rod or the ground. Times are in seconds. */
export class Bolts {
  #bolts: Bolt[] = [];
  #glaredAt = -Infinity;

  notice(event: WorldEvent, now: number): void {
    if (event.name === "lightning" && now - this.#glaredAt > LEAST_GLARE_GAP) this.#glaredAt = now;
    if (event.name === "lightningstrike") this.#add(event.entity, ROD_TIP, now);
    if (event.name === "firestarted" && event.payload.cause === "lightning") this.#add(event.payload, 0, now);
  }

  /** From 0 to 1. */
  glare(now: number): number {
    return 0.8 * saturate(1 - (now - this.#glaredAt) / GLARE_SECONDS) ** 2;
  }

  draw(brush: Brush, now: number): void {
    this.#bolts = this.#bolts.filter(({ start }) => now - start < BOLT_SECONDS);
    for (const bolt of this.#bolts) drawBolt(brush, bolt, 1 - ((now - bolt.start) / BOLT_SECONDS) ** 2);
  }

  #add({ x, z }: Point, height: number, start: number): void {
    this.#bolts = [...this.#bolts.slice(1 - MOST_BOLTS), { x, z, height, start }];
  }
}

function drawBolt(brush: Brush, bolt: Bolt, alpha: number): void {
  const { camera } = brush;
  if (!camera.sees(bolt, 4, 30)) return;
  const seed = Math.floor(bolt.start * 1000) % 9973;
  const path: ScreenPoint[] = [{ x: camera.screenX(bolt), y: camera.screenY(bolt) - bolt.height * camera.zoom }];
  for (let last = path[0] as ScreenPoint; last.y > 0; path.push(last)) {
    const side = path.length % 2 ? 1 : -0.8;
    last = {
      x: last.x + side * KINK * 0.8 * scatter(path.length, seed),
      y: last.y - KINK * (0.5 + scatter(seed, path.length)),
    };
  }
  for (const [tint, thickness, strength] of [
    [BLUE, 11, 0.45],
    [0xffffff, 4, 1],
  ] as const) {
    const style = { tint, alpha: alpha * strength, shine: 1 };
    for (const [index, to] of path.slice(1).entries()) brush.line(path[index] as ScreenPoint, to, thickness, style);
  }
  brush.stand(glow, bolt, 0, bolt.height, 3, { tint: BLUE, alpha, additive: true, shine: 1 });
  brush.stand(sparkle, bolt, 0, bolt.height, 1.2 * alpha, { alpha, shine: 1 });
}

/** A charged rod's tip glows, and sparks circle it. */
export function drawCharge(brush: Brush, rod: Point): void {
  const pulse = 0.75 + 0.15 * Math.sin(brush.time * 3);
  brush.stand(glow, rod, 0, ROD_TIP, 1.7, { tint: BLUE, alpha: pulse, additive: true, shine: 1 });
  for (let spark = 0; spark < 3; spark++) {
    const angle = brush.time * 1.6 + (spark * TAU) / 3;
    brush.stand(sparkle, rod, 0.75 * Math.cos(angle), ROD_TIP + 0.6 * Math.sin(angle), 0.26, { shine: 1 });
  }
}

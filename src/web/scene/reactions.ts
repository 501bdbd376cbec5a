import type { WorldEvent } from "../../engine/events.js";
import { easeOutCubic, type Point } from "../../engine/math.js";
import { TAU } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import { Explosive } from "../../things/explosive.js";
import type { Colour } from "../art/colour.js";
import { cloud, disc, hoop, sparkle } from "../art/effects.js";
import type { Art } from "../art/pen.js";
import type { Actor } from "./actors.js";
import type { Brush } from "./brush.js";
import type { Camera } from "./camera.js";
import { Bolts } from "./lightning.js";

/** Pieces that fly out from a place and fade. Lengths are in world units. */
interface Burst {
  readonly art: Art;
  readonly tint: Colour;
  readonly pieces: number;
  readonly size: number;
  readonly reach: number;
  readonly rise: number;
  readonly seconds: number;
  readonly shine: number;
}

const DUST: Burst = {
  art: cloud,
  tint: 0xe8d8b8,
  pieces: 7,
  size: 0.4,
  reach: 1.4,
  rise: 0.4,
  seconds: 0.55,
  shine: 0.2,
};
const SPARKS: Burst = {
  art: disc,
  tint: 0xffc858,
  pieces: 12,
  size: 0.08,
  reach: 1.2,
  rise: 3,
  seconds: 0.8,
  shine: 1,
};
const SPLASH: Burst = {
  ...DUST,
  tint: 0xe4f6ff,
  pieces: 14,
  size: 0.55,
  reach: 3.4,
  rise: 0.7,
  seconds: 0.7,
  shine: 0.6,
};
const SOOT: Burst = { ...DUST, tint: 0x4a4050, rise: 1.6, size: 0.6, seconds: 0.9 };
const BLAST: readonly Burst[] = [
  { ...SOOT, pieces: 12, size: 1.3, reach: 3.4, rise: 2.6, seconds: 1.2 },
  { ...SOOT, tint: 0xff8a28, pieces: 10, size: 1.1, reach: 2.6, seconds: 0.6, shine: 1 },
  { ...SOOT, tint: 0xfff0a0, size: 0.9, reach: 1.2, seconds: 0.4, shine: 1 },
  { ...SPARKS, pieces: 20, size: 0.12, reach: 5 },
];
const BURSTS: Partial<Record<WorldEvent["name"], Burst>> = {
  onbuilt: DUST,
  workfinished: DUST,
  ondeploy: DUST,
  ondismantle: DUST,
  onburnt: SOOT,
  ondestroyed: { ...DUST, size: 0.6, rise: 1.2 },
  lightningstrike: { ...SPARKS, tint: 0xc8e8ff, reach: 2 },
  onextinguish: { ...DUST, tint: 0xf0f0f8, reach: 0.6, rise: 2.6, seconds: 1.1 },
  takefuel: SPARKS,
  haunted: { ...SPARKS, art: sparkle, tint: 0xb8f0e8, size: 0.26, rise: 2, seconds: 1.3 },
};

/** The bursts that an event sets off, and where. */
function burstsOf(event: WorldEvent): { bursts: readonly Burst[]; at: Point } {
  const at = event.entity;
  if (event.name === "hounddeath")
    return { bursts: [{ ...SOOT, tint: 0xe8452a, shine: 1 }, SPARKS], at: event.payload };
  if (event.name === "sound" && event.payload.name === "splash") return { bursts: [SPLASH], at };
  if (event.name === "ondestroyed" && event.payload.cause === "sinking") return { bursts: [SPLASH], at };
  if (event.name === "onburnt" && at.has(Explosive)) return { bursts: BLAST, at };
  const burst = BURSTS[event.name];
  return { bursts: burst ? [burst] : [], at };
}

const WOBBLES: ReadonlySet<string> = new Set(["worked", "onbuilt", "attacked", "machineturnedon", "machineturnedoff"]);
const MOST_BURSTS = 40;
const WOBBLE_SECONDS = 0.4;
const RUMBLE_SECONDS = 0.9;
const PLEASED_SECONDS = 2;

/** The passing effects of events: puffs, blasts, bolts, wobbles and the Gnaw's rumble. Times are in seconds. */
export class Reactions {
  readonly bolts = new Bolts();
  readonly #camera: Camera;
  #bursts: { burst: Burst; at: Point; start: number }[] = [];
  readonly #wobbles = new Map<number, number>();
  #rumble = { start: -Infinity, pixels: 0 };
  #pleasedAt = -Infinity;

  constructor(camera: Camera) {
    this.#camera = camera;
  }

  notice(event: WorldEvent, now: number): void {
    const { entity, name } = event;
    if (event.name === "quagmirehangrinessrumbled") this.#rumble = { start: now, pixels: event.payload.major ? 7 : 3 };
    if (event.name === "quagmirehangrinessmatched") this.#pleasedAt = event.payload.matched ? now : -Infinity;
    this.bolts.notice(event, now);
    const { bursts, at } = burstsOf(event);
    if ((bursts.length === 0 && !WOBBLES.has(name)) || !this.#camera.sees(at, 4)) return;
    if (WOBBLES.has(name)) this.#wobbles.set(entity.id, now);
    if (bursts === BLAST) this.#rumble = { start: now, pixels: 6 };
    if (this.#bursts.length >= MOST_BURSTS) return;
    for (const burst of bursts) this.#bursts.push({ burst, at: { x: at.x, z: at.z }, start: now });
  }

  isPleased(now: number): boolean {
    return now - this.#pleasedAt < PLEASED_SECONDS;
  }

  /** How many pixels the picture is shaken aside. */
  shake(now: number): number {
    const left = 1 - (now - this.#rumble.start) / RUMBLE_SECONDS;
    return left > 0 ? this.#rumble.pixels * left * Math.sin(now * 45) : 0;
  }

  wobble(actors: readonly Actor[], now: number): void {
    for (const [id, start] of this.#wobbles) {
      const age = (now - start) / WOBBLE_SECONDS;
      const actor = age < 1 && actors.find(({ entity }) => entity.id === id);
      if (actor) actor.tall *= 1 - 0.16 * (1 - age) * Math.cos(age * 12);
      else this.#wobbles.delete(id);
    }
  }

  draw(brush: Brush, now: number): void {
    this.#bursts = this.#bursts.filter(({ burst, start }) => now - start < burst.seconds);
    for (const { burst, at, start } of this.#bursts) {
      const { art, tint, shine, pieces } = burst;
      const age = (now - start) / burst.seconds;
      const flown = easeOutCubic(age);
      if (burst === SPLASH) brush.lay(hoop, at, 4 * flown, { tint, shine, alpha: 0.7 * (1 - age) });
      for (let piece = 0; piece < pieces; piece++) {
        const [angle, reach] = [(piece / pieces) * TAU, burst.reach * flown * (0.45 + 0.55 * scatter(piece))];
        const place = { x: at.x + Math.cos(angle) * reach, z: at.z + Math.sin(angle) * reach };
        const up = 0.3 + burst.rise * flown * (0.3 + 0.7 * scatter(piece, 1));
        brush.stand(art, place, 0, up, burst.size * (1 - age * 0.5), { tint, shine, alpha: 1.4 * (1 - age), angle });
      }
    }
  }
}

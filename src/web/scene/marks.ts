import type { Point } from "../../engine/math.js";
import { type Colour, CREAM, mix } from "../art/colour.js";
import { disc } from "../art/effects.js";
import { costumeFor } from "../art/wardrobe.js";
import type { Actor } from "./actors.js";
import type { Brush } from "./brush.js";
import { type Range, rangeOf } from "./read.js";

export type Guide = Range | "grid";

/** The colour of each ring, for a legend to match. */
export const GUIDE_COLOURS: Readonly<Record<Range, Colour>> = {
  detector: 0x7fd8ff,
  spread: 0xff6a4a,
  warmth: 0xffb0d0,
  light: 0xfff09a,
};

/** Things that would be placed. */
export interface Ghost {
  readonly prefab: string;
  readonly at: readonly Point[];
  /** Shown in red. */
  readonly blocked?: boolean;
}

/** A proposed thing, by default a flingomatic, with a ring at `range`. */
export interface Marker extends Point {
  readonly prefab?: string;
  readonly range?: number;
}

export interface RiskPoint extends Point {
  /** Of being lost, from 0 to 1. */
  readonly chance: number;
}

/** The game's tiles are this many units wide. */
const TILE = 4;
const LEAST_GRID_PIXELS = 14;
const MOST_RINGS = 60;
const MOST_IDLE_RINGS = 12;

/** From pale yellow at the smallest chance, through orange, to deep crimson at certainty. */
export function riskColour(chance: number): Colour {
  return chance < 0.5 ? mix(0xffe98a, 0xf8862c, chance * 2) : mix(0xf8862c, 0xc0143c, chance * 2 - 1);
}

export function drawGrid(brush: Brush): void {
  const { camera } = brush;
  const { width, height } = camera;
  const step = TILE * 4 ** Math.max(0, Math.ceil(Math.log2(LEAST_GRID_PIXELS / (TILE * camera.zoom)) / 2));
  const [minX, minZ, maxX, maxZ] = camera.bounds();
  const style = { tint: CREAM, alpha: 0.3, shine: 1 };
  for (let line = 0, x = Math.ceil(minX / step) * step; line * step <= maxX - minX; line++, x += step) {
    brush.bar(Math.round(camera.screenX(x)) + 0.5, height / 2, 1, height, style);
  }
  for (let line = 0, z = Math.ceil(minZ / step) * step; line * step <= maxZ - minZ; line++, z += step) {
    brush.bar(width / 2, Math.round(camera.screenY(z)) + 0.5, width, 1, style);
  }
}

/** Rings for the ranges that are on. Where there would be a thicket of them, those in force and in the middle win. */
export function drawRanges(brush: Brush, actors: readonly Actor[], guides: ReadonlySet<Guide>): void {
  const { camera } = brush;
  for (const guide of guides) {
    if (guide === "grid") continue;
    const rings = actors.flatMap((actor) => {
      const range = rangeOf(actor.entity, guide);
      return range ? [{ ...range, actor, away: Math.hypot(actor.x - camera.x, actor.z - camera.z) }] : [];
    });
    rings.sort((a, b) => Number(b.active) - Number(a.active) || a.away - b.away);
    const shown = rings.filter(({ active }, rank) => rank < (active ? MOST_RINGS : MOST_IDLE_RINGS));
    for (const { actor, radius, active } of shown) {
      brush.ring(actor, radius, GUIDE_COLOURS[guide], active ? 0.95 : 0.55, active ? 2.8 : 1.8);
    }
  }
}

/** A spot under each thing at risk. Seen from afar, the spots keep a size that shows. */
export function drawRisk(brush: Brush, points: readonly RiskPoint[]): void {
  const [minX, minZ, maxX, maxZ] = brush.camera.bounds(2);
  const radius = Math.max(1.25, 2.5 / brush.camera.zoom);
  for (const point of points) {
    const { x, z, chance } = point;
    if (chance <= 0 || x < minX || x > maxX || z < minZ || z > maxZ) continue;
    brush.lay(disc, point, radius, { tint: riskColour(chance), alpha: 0.55 + 0.3 * chance, shine: 1 });
  }
}

function drawProposal(brush: Brush, prefab: string, at: Point, tint: Colour): void {
  const { art, size } = costumeFor(prefab);
  brush.stand(art, at, 0, 0, size, { tint, alpha: 0.68, shine: 1 });
}

export function drawGhost(brush: Brush, { prefab, at, blocked }: Ghost): void {
  for (const place of at) drawProposal(brush, prefab, place, blocked ? 0xff5a50 : 0xffffff);
}

export function drawMarker(brush: Brush, marker: Marker, usualRange: number): void {
  const { prefab = "firesuppressor", range = usualRange } = marker;
  brush.lay(disc, marker, Math.max(1.3, 5 / brush.camera.zoom), { tint: GUIDE_COLOURS.detector, alpha: 0.6, shine: 1 });
  if (range > 0) brush.ring(marker, range, GUIDE_COLOURS.detector, 1, 3);
  drawProposal(brush, prefab, marker, 0xd0f0ff);
}

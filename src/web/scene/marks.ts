import { gridCorner, tileAround } from "../../base/tiles.js";
import type { Point } from "../../engine/math.js";
import { TILE } from "../../rules/measures.js";
import type { GroundPatch } from "../../rules/turf.js";
import { type Colour, CREAM, mix } from "../art/colour.js";
import { disc } from "../art/effects.js";
import { costumeFor } from "../art/wardrobe.js";
import type { Actor } from "./actors.js";
import type { Brush } from "./brush.js";
import type { Style } from "./quads.js";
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
  /** Whether it is the tiles under those places that would change. */
  readonly tiles?: boolean;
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

const LEAST_GRID_PIXELS = 14;
const MOST_RINGS = 60;
const MOST_IDLE_RINGS = 12;

/** From pale yellow at the smallest chance, through orange, to deep crimson at certainty. */
export function riskColour(chance: number): Colour {
  return chance < 0.5 ? mix(0xffe98a, 0xf8862c, chance * 2) : mix(0xf8862c, 0xc0143c, chance * 2 - 1);
}

function drawEdge(brush: Brush, from: Point, to: Point, thickness: number, style: Style): void {
  const { camera } = brush;
  const onScreen = (place: Point) => ({ x: camera.screenX(place), y: camera.screenY(place) });
  brush.line(onScreen(from), onScreen(to), thickness, style);
}

export function drawGrid(brush: Brush, ground: readonly GroundPatch[]): void {
  const { camera } = brush;
  const step = TILE * 4 ** Math.max(0, Math.ceil(Math.log2(LEAST_GRID_PIXELS / (TILE * camera.zoom)) / 2));
  const [minX, minZ, maxX, maxZ] = camera.bounds();
  const [cornerX, cornerZ] = gridCorner(ground);
  const lines = (corner: number, least: number, most: number) => {
    const first = corner + Math.ceil((least - corner) / step) * step;
    return Array.from({ length: Math.ceil((most - least) / step) }, (_, line) => first + line * step);
  };
  const style = { tint: CREAM, alpha: 0.3, shine: 1 };
  for (const x of lines(cornerX, minX, maxX)) drawEdge(brush, { x, z: minZ }, { x, z: maxZ }, 1.3, style);
  for (const z of lines(cornerZ, minZ, maxZ)) drawEdge(brush, { x: minX, z }, { x: maxX, z }, 1.3, style);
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
  const radius = Math.max(1.25, 2.5 / brush.camera.zoom);
  for (const point of points) {
    const { chance } = point;
    if (chance <= 0 || !brush.camera.sees(point, 2)) continue;
    brush.lay(disc, point, radius, { tint: riskColour(chance), alpha: 0.55 + 0.3 * chance, shine: 1 });
  }
}

function drawProposal(brush: Brush, prefab: string, at: Point, tint: Colour): void {
  const { art, size } = costumeFor(prefab);
  brush.stand(art, at, 0, 0, size, { tint, alpha: 0.68, shine: 1 });
}

function outlineTile(brush: Brush, { from, to }: Pick<GroundPatch, "from" | "to">, tint: Colour): void {
  const style = { tint, shine: 1 };
  for (const x of [from[0], to[0]]) drawEdge(brush, { x, z: from[1] }, { x, z: to[1] }, 3, style);
  for (const z of [from[1], to[1]]) drawEdge(brush, { x: from[0], z }, { x: to[0], z }, 3, style);
}

export function drawGhost(brush: Brush, { prefab, at, tiles, blocked }: Ghost, ground: readonly GroundPatch[]): void {
  const tint = blocked ? 0xff5a50 : 0xffffff;
  const corner = tiles && gridCorner(ground);
  for (const place of at) {
    if (corner) outlineTile(brush, tileAround([place.x, place.z], corner), tint);
    else drawProposal(brush, prefab, place, tint);
  }
}

export function drawMarker(brush: Brush, marker: Marker, usualRange: number): void {
  const { prefab = "firesuppressor", range = usualRange } = marker;
  brush.lay(disc, marker, Math.max(1.3, 5 / brush.camera.zoom), { tint: GUIDE_COLOURS.detector, alpha: 0.6, shine: 1 });
  if (range > 0) brush.ring(marker, range, GUIDE_COLOURS.detector, 1, 3);
  drawProposal(brush, prefab, marker, 0xd0f0ff);
}

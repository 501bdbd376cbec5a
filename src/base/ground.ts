import { TILE } from "../rules/measures.js";
import type { GroundPatch, Turf } from "../rules/turf.js";
import { TURFS } from "../rules/turf.js";
import type { SavedGround } from "../saves/ground.js";
import type { Box } from "./points.js";

/** Rectangles, none overlapping, for every tile that `box` touches and that is not `grass`. */
export function groundPatches({ width, height, turfs }: SavedGround, box: Box): GroundPatch[] {
  const tileOf = (at: number, size: number) => Math.min(size, Math.max(-1, Math.floor(at / TILE + size / 2 + 0.5)));
  const edgeOf = (tile: number, size: number) => (tile - size / 2 - 0.5) * TILE;
  const turfOf = (tx: number, tz: number): Turf =>
    tx < 0 || tz < 0 || tx >= width || tz >= height ? "void" : (TURFS[turfs[tz * width + tx] ?? 0] ?? "grass");

  const patches: { turf: Turf; from: [number, number]; to: [number, number] }[] = [];
  const lastColumn = tileOf(box.maxX, width);
  let rowAbove = new Map<string, (typeof patches)[number]>();
  for (let tz = tileOf(box.minZ, height); tz <= tileOf(box.maxZ, height); tz++) {
    const row: typeof rowAbove = new Map();
    for (let tx = tileOf(box.minX, width); tx <= lastColumn; ) {
      const first = tx;
      const turf = turfOf(first, tz);
      while (tx <= lastColumn && turfOf(tx, tz) === turf) tx++;
      if (turf === "grass") continue;
      const run = `${turf} ${first} ${tx}`;
      const patch = rowAbove.get(run) ?? { turf, from: [edgeOf(first, width), edgeOf(tz, height)], to: [0, 0] };
      patch.to = [edgeOf(tx, width), edgeOf(tz + 1, height)];
      if (!rowAbove.has(run)) patches.push(patch);
      row.set(run, patch);
    }
    rowAbove = row;
  }
  return patches;
}

import { LOOKS, type LookPatch } from "../rules/looks.js";
import { TILE } from "../rules/measures.js";
import { type GroundPatch, TURFS } from "../rules/turf.js";
import type { SavedGround } from "../saves/ground.js";
import type { Box } from "./points.js";

/**
 * Rectangles, none overlapping, for every tile that `box` touches and that is not `grass`. Where all is grass, that is
 * given instead, as only a patch's edges tell where the tile grid lies.
 */
export function groundPatches(ground: SavedGround, box: Box): GroundPatch[] {
  const patches = rectangles(ground, box, (tile) => (tile === undefined ? "void" : TURFS[ground.turfs[tile] ?? 0])).map(
    ({ kind, from, to }) => ({ turf: kind, from, to }),
  );
  const others = patches.filter(({ turf }) => turf !== "grass");
  return others.length > 0 ? others : patches;
}

/** The same for the tiles that have a look of their own. */
export function lookPatches(ground: SavedGround, box: Box): LookPatch[] {
  return rectangles(ground, box, (tile) => {
    const look = tile === undefined ? undefined : LOOKS[ground.looks?.[tile] ?? 0];
    return look === "plain" ? undefined : look;
  }).map(({ kind, from, to }) => ({ look: kind, from, to }));
}

/** Joins tiles of one kind. `kindOf` gets a tile's index, or `undefined` beyond the world's edge. */
function rectangles<K extends string>(
  { width, height }: SavedGround,
  box: Box,
  kindOf: (tile: number | undefined) => K | undefined,
) {
  const tileOf = (at: number, size: number) => Math.min(size, Math.max(-1, Math.floor(at / TILE + size / 2 + 0.5)));
  const edgeOf = (tile: number, size: number) => (tile - size / 2 - 0.5) * TILE;
  const kindAt = (tx: number, tz: number) =>
    kindOf(tx < 0 || tz < 0 || tx >= width || tz >= height ? undefined : tz * width + tx);

  const patches: { kind: K; from: [number, number]; to: [number, number] }[] = [];
  const lastColumn = tileOf(box.maxX, width);
  let rowAbove = new Map<string, (typeof patches)[number]>();
  for (let tz = tileOf(box.minZ, height); tz <= tileOf(box.maxZ, height); tz++) {
    const row: typeof rowAbove = new Map();
    for (let tx = tileOf(box.minX, width); tx <= lastColumn; ) {
      const first = tx;
      const kind = kindAt(first, tz);
      while (tx <= lastColumn && kindAt(tx, tz) === kind) tx++;
      if (kind === undefined) continue;
      const run = `${kind} ${first} ${tx}`;
      const patch = rowAbove.get(run) ?? { kind, from: [edgeOf(first, width), edgeOf(tz, height)], to: [0, 0] };
      patch.to = [edgeOf(tx, width), edgeOf(tz + 1, height)];
      if (!rowAbove.has(run)) patches.push(patch);
      row.set(run, patch);
    }
    rowAbove = row;
  }
  return patches;
}

import type { Box } from "../base/points.js";
import { type GroundPatch, TURFS, type Turf } from "../rules/turf.js";
import { fromBase64 } from "./containers/bytes.js";
import { type LuaTable, numberAt, stringAt, tableAt } from "./lua/values.js";

/** The side of a tile, in world units. */
export const TILE = 4;

const HEADER_SIZE = 9;

/** The world's tiles, row by row, each as an index into `TURFS`. Land of any other kind is `grass`. */
export interface SavedGround {
  readonly width: number;
  readonly height: number;
  readonly turfs: Uint8Array;
}

/** The ground of a save's `map`, or `undefined` if it does not hold all of its tiles. */
export function readGround(map: LuaTable): SavedGround | undefined {
  const width = Math.floor(numberAt(map, "width") ?? 0);
  const height = Math.floor(numberAt(map, "height") ?? 0);
  const tiles = fromBase64(stringAt(map, "tiles") ?? "", "its ground").subarray(HEADER_SIZE);
  if (width < 1 || height < 1 || tiles.length < 2 * width * height) return undefined;

  const wideIds = map.has("tiledata");
  const turfById = new Uint8Array(2 ** 16).fill(TURFS.indexOf("grass"));
  const names = wideIds ? tableAt(map, "world_tile_map") : undefined;
  if (names) {
    for (const [name, id] of names) if (typeof id === "number") turfById[id] = TURFS.indexOf(turfNamed(String(name)));
  } else {
    for (let id = 0; id < 256; id++) turfById[id] = TURFS.indexOf(turfNumbered(id));
  }

  const turfs = new Uint8Array(width * height);
  for (let index = 0; index < turfs.length; index++) {
    const high = wideIds ? (tiles[2 * index + 1] ?? 0) : 0;
    turfs[index] = turfById[(tiles[2 * index] ?? 0) + 256 * high] ?? 0;
  }
  return { width, height, turfs };
}

function turfNamed(name: string): Turf {
  if (name === "SCALE") return "scale";
  if (name === "FOREST") return "forest";
  if (name === "IMPASSABLE" || name === "INVALID") return "void";
  return name.startsWith("OCEAN_") ? "ocean" : "grass";
}

function turfNumbered(id: number): Turf {
  if (id === 32) return "scale";
  if (id === 7) return "forest";
  if (id === 1 || id === 255) return "void";
  return id >= 201 && id <= 247 ? "ocean" : "grass";
}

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

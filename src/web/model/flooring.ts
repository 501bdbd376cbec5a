import { gridCorner, tileAround } from "../../base/tiles.js";
import { Ground } from "../../engine/ground.js";
import { lerp, type Point } from "../../engine/math.js";
import { TILE } from "../../rules/measures.js";
import type { GroundPatch } from "../../rules/turf.js";

/** In the catalog it stands for the brush. The item itself burns, and is of no use lying about. */
export const FLOORING = "turf_dragonfly";

const MOST_SAMPLES = 2000;

/** The middle of each tile that a path crosses, in order and once. */
export function tilesAlong(path: readonly Point[], ground: Ground): Point[] {
  const corner = gridCorner(ground.patches);
  const tiles = new Map<string, Point>();
  for (const [index, to] of path.entries()) {
    const from = path[index - 1] ?? to;
    const samples = Math.min(MOST_SAMPLES, Math.ceil(Math.hypot(to.x - from.x, to.z - from.z)) + 1);
    for (let sample = 1; sample <= samples; sample++) {
      const share = sample / samples;
      const [x, z] = tileAround([lerp(from.x, to.x, share), lerp(from.z, to.z, share)], corner).from;
      tiles.set(`${x} ${z}`, { x: x + TILE / 2, z: z + TILE / 2 });
    }
  }
  return [...tiles.values()];
}

/** What a stroke of the brush changes. One that begins on flooring lifts it, and leaves the turf that was under it. */
export function flooringAlong(path: readonly Point[], ground: Ground): GroundPatch[] {
  const isFloored = ({ x, z }: Point) => ground.turfAt(x, z) === "scale";
  const tiles = tilesAlong(path, ground).filter(({ x, z }) => ground.isLand(x, z));
  const lifting = tiles[0] !== undefined && isFloored(tiles[0]);
  const under = lifting && new Ground(ground.patches.filter(({ turf }) => turf === "forest" || turf === "grass"));
  return tiles
    .filter((tile) => isFloored(tile) === lifting)
    .map(({ x, z }) => ({
      turf: under ? (under.turfAt(x, z) ?? "grass") : "scale",
      from: [x - TILE / 2, z - TILE / 2],
      to: [x + TILE / 2, z + TILE / 2],
    }));
}

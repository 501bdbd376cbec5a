import { TILE } from "../rules/measures.js";
import type { GroundPatch } from "../rules/turf.js";
import type { Position } from "./points.js";

/**
 * A corner of the tile grid. A world with an even number of tiles has its corners half a tile from the origin, and
 * only the edges of its turf tell which kind this one is.
 */
export function gridCorner(ground: readonly GroundPatch[]): Position {
  const offset = (axis: 0 | 1) =>
    ground.length > 0 && ground.every(({ from }) => Math.abs(from[axis] % TILE) === TILE / 2) ? TILE / 2 : 0;
  return [offset(0), offset(1)];
}

/** The tile that a place is on. */
export function tileAround([x, z]: Position, corner: Position): Pick<GroundPatch, "from" | "to"> {
  const edge = (at: number, origin: number) => origin + Math.floor((at - origin) / TILE) * TILE;
  const from = [edge(x, corner[0]), edge(z, corner[1])] as const;
  return { from, to: [from[0] + TILE, from[1] + TILE] };
}

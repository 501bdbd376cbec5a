import { boxAround, type Located } from "../../base/points.js";
import { TILE } from "../../rules/measures.js";
import { counted } from "../format.js";
import type { LossMap } from "../report.js";
import { bold, dim, ember, type Line, type Piece } from "./lines.js";

const MOST_COLUMNS = 36;
const MOST_ROWS = 24;

/** A cell is a whole number of tiles, and two characters wide so that it looks square. */
export function mapLines({ things, rings }: LossMap): Line[] {
  const structures = things.filter(({ built }) => built);
  const { minX, minZ, maxX, maxZ } = boxAround([...structures, ...rings], TILE);
  const tiles = Math.ceil(Math.max((maxX - minX) / MOST_COLUMNS, (maxZ - minZ) / MOST_ROWS) / TILE);
  const cellOf = (offset: number) => Math.floor(offset / (tiles * TILE));
  const rows = Array.from({ length: cellOf(maxZ - minZ) + 1 }, () =>
    Array.from({ length: cellOf(maxX - minX) + 1 }, () => dim("· ")),
  );
  const draw = ({ at }: Located, piece: Piece) => rows[cellOf(at[1] - minZ)]?.splice(cellOf(at[0] - minX), 1, piece);
  for (const structure of structures) draw(structure, "# ");
  for (const ring of rings) draw(ring, ring.mark ? ember(ring.mark.padEnd(2)) : bold("F "));
  return [
    ...rows.map((row) => ["  ", ...row]),
    dim(`  # structure, F flingomatic. +x is right, +z is down, and a dot is ${counted(tiles, "tile")}.`),
  ];
}

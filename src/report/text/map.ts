import { gridCorner } from "../../base/tiles.js";
import { toScreen } from "../../rules/camera.js";
import { TILE } from "../../rules/measures.js";
import { counted } from "../format.js";
import type { LossMap } from "../report.js";
import { bold, dim, ember, type Line, type Piece } from "./lines.js";

const MOST_COLUMNS = 34;
const MOST_ROWS = 24;
/** From a corner of a tile to its middle, which at the starting camera is straight across or down the screen. */
const HALF_DIAGONAL = TILE * Math.SQRT1_2;

/** The base as the game first shows it. A cell is two characters wide, so that it looks square. */
export function mapLines({ things, rings, ground }: LossMap): Line[] {
  const [cornerX, cornerZ] = gridCorner(ground);
  const marks = [
    ...things.filter(({ built }) => built).map(({ at }) => ({ at, piece: "# " as Piece })),
    ...rings.map(({ at, mark }) => ({ at, piece: mark ? ember(mark.padEnd(2)) : bold("F ") })),
  ].map(({ at: [x, z], piece }) => ({ ...toScreen({ x: x - cornerX, z: z - cornerZ }), piece }));
  if (marks.length === 0) return [];
  const ends = (axis: "right" | "down") =>
    [Math.min, Math.max].map((pick) => marks.map((mark) => mark[axis]).reduce((a, b) => pick(a, b))) as [
      number,
      number,
    ];
  const [[left, right], [top, bottom]] = [ends("right"), ends("down")];
  const tiles = Math.ceil(Math.max((right - left) / MOST_COLUMNS, (bottom - top) / MOST_ROWS) / HALF_DIAGONAL) || 1;
  const cellOf = (offset: number) => Math.round(offset / (tiles * HALF_DIAGONAL));
  const cellsOver = (from: number, to: number) =>
    Array.from({ length: cellOf(to) - cellOf(from) + 3 }, (_, i) => cellOf(from) - 1 + i);

  const pieces = new Map(marks.map(({ right, down, piece }) => [`${cellOf(right)} ${cellOf(down)}`, piece]));
  const pieceAt = (column: number, row: number) =>
    pieces.get(`${column} ${row}`) ?? ((column + row) % 2 === 0 ? dim("· ") : "  ");
  return [
    ...cellsOver(top, bottom).map((row) => ["  ", ...cellsOver(left, right).map((column) => pieceAt(column, row))]),
    dim("  # structure, F flingomatic, as on your screen before you turn the camera."),
    dim(`  Dots are corners of tiles, ${counted(tiles, "tile")} apart along each diagonal.`),
  ];
}

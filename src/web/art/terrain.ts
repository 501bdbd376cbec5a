import { blankCanvas, fillDisc } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import type { Season } from "../../rules/weather.js";
import type { Colour } from "./colour.js";

/** The hollows and the rises of open land, then of the forest floor. */
export const LAND_COLOURS: Record<Season, readonly [Colour, Colour, Colour, Colour]> = {
  autumn: [0x8f9a54, 0xb0a85c, 0x5c7a4c, 0x7c8850],
  winter: [0xc6d4e8, 0xe6edf6, 0xa2b6c8, 0xc4d2de],
  spring: [0x6ea458, 0x8dba62, 0x487a52, 0x5c8c52],
  summer: [0xaeaa58, 0xd2bc6a, 0x74824a, 0x908c4e],
};

const MARKS_SIZE = 1024;
const SWELL_SIZE = 256;

/**
 * A tile of marks to lay over the ground's colour, where mid grey is no mark: tufts and pebbles in the red channel,
 * scales in the green and waves in the blue.
 */
export function groundMarks(): HTMLCanvasElement {
  const context = blankCanvas(MARKS_SIZE, MARKS_SIZE);
  context.lineCap = context.lineJoin = "round";
  context.fillStyle = "#808080";
  context.fillRect(0, 0, MARKS_SIZE, MARKS_SIZE);
  const ink = (red: number, alpha: number) => {
    context.fillStyle = context.strokeStyle = `rgb(${red} 128 128 / ${alpha})`;
  };
  const strew = (count: number, salt: number, margin: number, mark: (x: number, y: number, luck: number) => void) => {
    const span = MARKS_SIZE - 2 * margin;
    for (let index = 0; index < count; index++) {
      mark(margin + scatter(index, salt) * span, margin + scatter(index, salt + 1) * span, scatter(index, salt + 2));
    }
  };
  strew(9000, 0, 0, (x, y, luck) => {
    ink(luck > 0.5 ? 255 : 0, 0.07);
    context.fillRect(x, y, 3 + ((luck * 97) % 9), 2.5);
  });
  context.lineWidth = 2.4;
  strew(170, 10, 16, (x, y, luck) => {
    ink(luck > 0.6 ? 255 : 0, 0.42);
    const tall = 8 + ((luck * 53) % 6);
    context.stroke(
      new Path2D(`M${x - 4} ${y}q0-4-4 ${2 - tall}M${x} ${y}q1-5-1 ${-tall}M${x + 4} ${y}q0-4 5 ${3 - tall}`),
    );
  });
  strew(60, 20, 10, (x, y, luck) => {
    ink(0, 0.35);
    fillDisc(context, x + 0.5, y + 1.5, 3 + luck * 3, 2 + luck * 1.6);
    ink(230, 0.8);
    fillDisc(context, x, y, 3 + luck * 3, 2 + luck * 1.6);
  });

  context.globalCompositeOperation = "lighten";
  context.lineWidth = 4;
  context.strokeStyle = "#00f000";
  for (let row = -1; row < 32; row++) {
    const scales = "q2 30 32 32q30-2 32-32".repeat(17);
    context.stroke(new Path2D(`M${row % 2 ? -32 : 0} ${row * 32}${scales}`));
  }
  context.strokeStyle = "#0000f0";
  strew(46, 30, 44, (x, y) => context.stroke(new Path2D(`M${x - 36} ${y}${"q12 12 24 0".repeat(3)}`)));
  return context.canvas;
}

/** A tile of smooth noise, one byte a pixel: the rise and fall of the land. */
export function groundSwell(): { size: number; heights: Uint8Array } {
  const ease = (share: number) => share * share * (3 - 2 * share);
  const octave = (x: number, y: number, cells: number) => {
    const [column, row] = [Math.floor(x * cells), Math.floor(y * cells)];
    const [across, down] = [ease(x * cells - column), ease(y * cells - row)];
    const corner = (i: number, j: number) => scatter(((column + i) % cells) + cells * ((row + j) % cells), cells);
    const edge = (j: number) => corner(0, j) + (corner(1, j) - corner(0, j)) * across;
    return edge(0) + (edge(1) - edge(0)) * down;
  };
  const heights = new Uint8Array(SWELL_SIZE ** 2).map((_, pixel) => {
    const [x, y] = [(pixel % SWELL_SIZE) / SWELL_SIZE, Math.floor(pixel / SWELL_SIZE) / SWELL_SIZE];
    return 255 * (0.5 * octave(x, y, 9) + 0.34 * octave(x, y, 23) + 0.16 * octave(x, y, 61));
  });
  return { size: SWELL_SIZE, heights };
}

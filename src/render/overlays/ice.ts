import { saturate, TAU } from "../canvas.js";
import { scatter } from "../scatter.js";
import { type Context, faded, fillBorder, onFrame, type Size, unitOf, wash } from "./frame.js";

const SHEETS = [
  { colour: "rgb(140 200 244 / 0.34)", depth: 27 },
  { colour: "rgb(176 224 252 / 0.5)", depth: 19 },
  { colour: "rgb(226 244 255 / 0.75)", depth: 11 },
];
const FERNS = 46;

/** Adds a frost fern to the path. Its side shoots stay where they are as it grows past them. */
function fern(context: Context, x: number, y: number, angle: number, length: number, gap: number, order: number): void {
  const [alongX, alongY] = [Math.cos(angle), Math.sin(angle)];
  context.moveTo(x, y);
  context.lineTo(x + alongX * length, y + alongY * length);
  if (order === 0) return;
  for (let at = gap; at < length; at += gap) {
    const shoot = Math.min((length - at) * 0.42, gap * 1.7);
    for (const side of [-1, 1]) {
      fern(context, x + alongX * at, y + alongY * at, angle + (side * TAU) / 7, shoot, gap * 0.5, order - 1);
    }
  }
}

/** Frost that creeps in from the edges as IceOver's `alphaMin` falls from 1 (clear) to 0. */
export function paintIce(context: Context, size: Size, alphaMin: number): void {
  const unit = unitOf(size);
  const grown = saturate(1 - alphaMin);
  faded(context, grown * 6, () => {
    wash(context, size, `rgb(120 180 240 / ${0.16 * grown})`);
    SHEETS.forEach(({ colour, depth }, sheet) => {
      fillBorder(context, size, colour, (turn) => {
        const shard = turn * 60 + sheet / 3;
        const point = (1 - Math.abs(2 * (shard % 1) - 1)) * scatter(Math.floor(shard) % 60, sheet);
        return (depth * grown * (0.75 + 0.4 * point) - 3 + 2 * point) * unit;
      });
    });
    context.beginPath();
    for (let index = 0; index < FERNS; index++) {
      const [x, y] = onFrame(size, (index + scatter(index) * 0.7) / FERNS, -5 * unit);
      const angle = Math.atan2(size.height / 2 - y, size.width / 2 - x) + (scatter(index, 1) - 0.5) * 0.8;
      fern(context, x, y, angle, (5 + (12 + 22 * scatter(index, 2)) * grown) * unit, 3 * unit, 2);
    }
    context.strokeStyle = "rgb(250 254 255 / 0.85)";
    context.lineWidth = 0.22 * unit;
    context.stroke();
  });
}

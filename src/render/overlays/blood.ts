import { TAU } from "../canvas.js";
import { type Context, faded, fillBorder, type Size, unitOf } from "./frame.js";

const SHEETS = [
  { colour: "rgb(200 24 40 / 0.28)", depth: 13 },
  { colour: "rgb(184 16 38 / 0.45)", depth: 7.5 },
  { colour: "rgb(148 8 34 / 0.7)", depth: 2.5 },
  { colour: "rgb(92 4 30 / 0.9)", depth: -3 },
];

/** Torn crimson sheets round the edge. `level` is BloodOver's, from 0 to 1; `retreat`, from 0 to 1, draws them back. */
export function paintBlood(context: Context, size: Size, level: number, retreat: number): void {
  const unit = unitOf(size);
  faded(context, level, () => {
    SHEETS.forEach(({ colour, depth }, sheet) => {
      fillBorder(context, size, colour, (turn) => {
        const tear = Math.abs(Math.sin(turn * TAU * (11 + sheet * 2) + sheet)) * -2.4;
        return (
          (depth - retreat * (3 + 0.85 * Math.max(0, depth)) + 1.5 + tear + Math.sin(turn * TAU * 5 + sheet * 2)) * unit
        );
      });
    });
  });
}

import { fillDisc, saturate, TAU } from "../canvas.js";
import { type Context, faded, fillBorder, type Size, unitOf, wash } from "./frame.js";

const HAZE = [
  { colour: "rgb(255 214 110 / 0.3)", depth: 21 },
  { colour: "rgb(255 180 64 / 0.38)", depth: 13 },
  { colour: "rgb(244 132 40 / 0.5)", depth: 5 },
];
const RAYS = 18;

/** A sun that bears down from above, in a wavering haze, as HeatOver's `alphaMin` falls from 1 (clear) to 0. */
export function paintHeat(context: Context, size: Size, alphaMin: number, time = 0): void {
  const unit = unitOf(size);
  const heat = saturate(1 - alphaMin);
  faded(context, heat * 1.1, () => {
    wash(context, size, `rgb(255 200 90 / ${0.16 * heat * heat})`);
    HAZE.forEach(({ colour, depth }, band) => {
      const ripple = (turn: number) => Math.sin(turn * TAU * 16 + time * (band % 2 ? -2 : 2.4) + band);
      fillBorder(context, size, colour, (turn) => (depth * heat * heat - 2 + 1.2 * ripple(turn)) * unit);
    });

    const [x, y] = [size.width / 2, (10 * heat - 16) * unit];
    const reach = (24 + 50 * heat * heat) * unit;
    const glare = context.createRadialGradient(x, y, 10 * unit, x, y, reach);
    glare.addColorStop(0, "rgb(255 250 210 / 0.75)");
    glare.addColorStop(1, "rgb(255 236 150 / 0)");
    context.fillStyle = glare;
    context.beginPath();
    for (let ray = 0; ray < RAYS; ray++) {
      const angle = (ray / RAYS) * TAU + time * 0.04;
      context.moveTo(x, y);
      context.arc(x, y, reach, angle, angle + TAU / RAYS / 2);
    }
    context.fill();
    context.fillStyle = "rgb(255 226 120 / 0.8)";
    fillDisc(context, x, y, 19 * unit);
    context.fillStyle = "rgb(255 252 226)";
    fillDisc(context, x, y, 15.5 * unit);
  });
}

import { fillDisc, TAU } from "../canvas.js";
import { scatter } from "../scatter.js";
import { type Context, faded, fillBorder, onFrame, type Size, unitOf, wash } from "./frame.js";

const BILLOWS = [
  { colour: "rgb(168 190 70 / 0.45)", depth: 17, lobes: 13 },
  { colour: "rgb(116 150 52 / 0.65)", depth: 9.5, lobes: 17 },
  { colour: "rgb(66 100 48 / 0.85)", depth: 2, lobes: 21 },
];

/** FumeOver's levels stop at a half, which is drawn nearly solid. */
const STRENGTH = 1.8;

/** Green billows that roll round the edge. `level` is that of FumeOver's `over` layer. */
export function paintFumeOver(context: Context, size: Size, level: number, time = 0): void {
  const unit = unitOf(size);
  faded(context, level * STRENGTH, () => {
    wash(context, size, "rgb(140 170 50 / 0.2)");
    BILLOWS.forEach(({ colour, depth, lobes }, layer) => {
      const drift = time * (layer % 2 ? -0.008 : 0.011);
      fillBorder(context, size, colour, (turn) => {
        const across = 2 * (((turn + 1 + (drift % 1)) * lobes) % 1) - 1;
        return (depth - 4 + 6 * Math.sqrt(1 - across ** 2) + 1.6 * Math.sin(turn * TAU * 4 + time + layer)) * unit;
      });
    });
  });
}

/** Violet spores that cling to the glass. `level` is that of FumeOver's `top` layer. */
export function paintFumeTop(context: Context, size: Size, level: number, time = 0): void {
  const unit = unitOf(size);
  faded(context, level * STRENGTH, () => {
    fillBorder(context, size, "rgb(112 56 150 / 0.5)", (turn) => (1 + 2 * Math.sin(turn * TAU * 9)) * unit);
    for (let spore = 0; spore < 64; spore++) {
      const inward = scatter(spore, 1) ** 2;
      const [x, rest] = onFrame(size, (spore + scatter(spore)) / 64, (inward * 24 - 2) * unit);
      const y = rest + Math.sin(time * 0.9 + spore) * unit;
      const radius = (0.9 + 3.6 * (1 - inward) * scatter(spore, 2)) * unit;
      context.fillStyle = spore % 3 ? "rgb(158 92 204 / 0.75)" : "rgb(204 136 226 / 0.75)";
      fillDisc(context, x, y, radius);
      for (let knob = 0; knob < 9; knob++) {
        const angle = (knob / 9) * TAU + spore + time * 0.2;
        fillDisc(context, x + Math.cos(angle) * radius * 1.25, y + Math.sin(angle) * radius * 1.25, radius * 0.14);
      }
      context.fillStyle = "rgb(236 240 170 / 0.85)";
      fillDisc(context, x - radius * 0.25, y - radius * 0.25, radius * 0.28);
    }
  });
}

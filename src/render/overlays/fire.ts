import { fillDisc, TAU } from "../canvas.js";
import { scatter } from "../scatter.js";
import { type Context, faded, fillBorder, type Size, unitOf, wash } from "./frame.js";

const SHEETS = [
  { colour: "rgb(206 44 28 / 0.82)", height: 27 },
  { colour: "rgb(255 122 30 / 0.92)", height: 19 },
  { colour: "rgb(255 196 56)", height: 11.5 },
  { colour: "rgb(255 244 190)", height: 5 },
];

/** A row of flames along the bottom that climbs at both sides. */
function tongues(context: Context, size: Size, sheet: number, tall: number, time: number): void {
  const { width, height } = size;
  const count = Math.ceil(width / (unitOf(size) * 16)) + sheet;
  const step = width / count;
  const rise = (x: number) => tall * (0.95 + 1.7 * Math.abs((2 * x) / width - 1) ** 3.5);
  context.beginPath();
  context.moveTo(0, height);
  context.lineTo(0, height - rise(0) * 0.5);
  for (let tongue = 0; tongue < count; tongue++) {
    const phase = time * (4 + 3 * scatter(tongue, sheet)) + 9 * scatter(tongue, sheet + 9);
    const [left, right] = [tongue * step, (tongue + 1) * step];
    const [from, to] = [height - rise(left) * 0.5, height - rise(right) * 0.5];
    const tipX = left + step * (0.5 + 0.25 * Math.sin(phase * 0.8));
    const tipY = Math.min(from, to) - rise(left + step / 2) * (0.42 + 0.14 * Math.sin(phase));
    const curl = step * 0.3 * Math.cos(phase * 0.8);
    context.bezierCurveTo(left + step * 0.3, from, tipX + curl - step * 0.1, (tipY + from) / 2, tipX, tipY);
    context.bezierCurveTo(tipX + curl + step * 0.3, (tipY + to) / 2, right - step * 0.25, to, right, to);
  }
  context.lineTo(width, height);
  context.fill();
}

/** Flames that lick up the screen. `alpha` is FireOver's `alpha` times its `alphaMult`; `time` is in seconds. */
export function paintFire(context: Context, size: Size, alpha: number, time = 0): void {
  const unit = unitOf(size);
  faded(context, alpha, () => {
    wash(context, size, "rgb(255 96 20 / 0.14)");
    for (const depth of [0, 5]) {
      const smoke = (turn: number) => 3 * Math.abs(Math.sin(turn * TAU * 9 + depth + time * 0.6));
      fillBorder(context, size, "rgb(96 22 18 / 0.3)", (turn) => (depth + smoke(turn)) * unit);
    }
    SHEETS.forEach(({ colour, height }, sheet) => {
      context.fillStyle = colour;
      tongues(context, size, sheet, height * unit, time);
    });
    context.fillStyle = "rgb(255 206 96)";
    for (let spark = 0; spark < 36; spark++) {
      const age = (time * (0.25 + 0.3 * scatter(spark, 1)) + scatter(spark, 2)) % 1;
      const x = scatter(spark) * size.width + Math.sin(age * 8 + spark) * 2 * unit;
      fillDisc(context, x, size.height * (1 - age * 0.9), (1 - age) * 0.7 * unit);
    }
  });
}

import { blankCanvas } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import type { Season } from "../../rules/weather.js";
import { ART_UNITS, type Art, type Condition, Pen } from "./pen.js";

/** The room that any art fits in, in art units. */
const STAGE = { left: -56, top: -96, width: 112, height: 128 };

/** A picture's extent in art units, and which of its points are solid. */
export interface Outline {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  covers(x: number, y: number): boolean;
}

export interface Sitting {
  readonly art: Art;
  readonly season: Season;
  readonly condition: Condition;
}

export function measure({ art, season, condition }: Sitting): Outline {
  const context = blankCanvas(STAGE.width, STAGE.height);
  context.translate(-STAGE.left, -STAGE.top);
  art(new Pen(context, 1, season, condition));
  const { data } = context.getImageData(0, 0, STAGE.width, STAGE.height);
  const alphas = Uint8Array.from({ length: data.length / 4 }, (_, pixel) => data[4 * pixel + 3] ?? 0);
  let [left, top, right, bottom] = [STAGE.width, STAGE.height, 0, 0];
  alphas.forEach((alpha, pixel) => {
    if (alpha === 0) return;
    const [x, y] = [pixel % STAGE.width, Math.floor(pixel / STAGE.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  });
  return {
    left: left + STAGE.left - 0.5,
    top: top + STAGE.top - 0.5,
    width: right - left + 2,
    height: bottom - top + 2,
    covers: (x, y) =>
      Math.abs(x) < STAGE.width / 2 &&
      (alphas[Math.floor(y - STAGE.top) * STAGE.width + Math.floor(x - STAGE.left)] ?? 0) > 90,
  };
}

let fibres: HTMLCanvasElement | undefined;

function paperFibres(): HTMLCanvasElement {
  const context = blankCanvas(128, 128);
  for (let fibre = 0; fibre < 1500; fibre++) {
    context.fillStyle = fibre % 2 ? "rgb(255 244 214 / 0.06)" : "rgb(40 20 50 / 0.045)";
    context.fillRect(scatter(fibre) * 128, scatter(fibre, 1) * 128, 1 + scatter(fibre, 2) * 3, 1.5);
  }
  return context.canvas;
}

/** Paints the art on a canvas that is just its size, at `density` pixels to a world unit. */
export function bake({ art, season, condition }: Sitting, outline: Outline, density: number): HTMLCanvasElement {
  const scale = density / ART_UNITS;
  const context = blankCanvas(Math.ceil(outline.width * scale), Math.ceil(outline.height * scale));
  context.setTransform(scale, 0, 0, scale, -outline.left * scale, -outline.top * scale);
  art(new Pen(context, scale, season, condition));

  fibres ??= paperFibres();
  context.resetTransform();
  context.globalCompositeOperation = "source-atop";
  context.fillStyle = context.createPattern(fibres, "repeat") ?? "transparent";
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  return context.canvas;
}

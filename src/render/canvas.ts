import { clamp } from "../engine/math.js";

export const TAU = 2 * Math.PI;

/** Keeps a share between 0 and 1. */
export const saturate = (share: number) => clamp(share, 0, 1);

/** The 2D context of a new canvas that is not on the page. */
export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a 2D canvas.");
  return context;
}

/** Fills a circle or, with `radiusY`, an ellipse. */
export function fillDisc(context: CanvasRenderingContext2D, x: number, y: number, radius: number, radiusY = radius) {
  context.beginPath();
  context.ellipse(x, y, radius, radiusY, 0, 0, TAU);
  context.fill();
}

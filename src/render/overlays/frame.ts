import { TAU } from "../canvas.js";

export type Context = CanvasRenderingContext2D;

/** The size of the picture to paint, in the context's own units. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A hundredth of the picture, by which depths are measured so that a phone and a monitor look alike. */
export const unitOf = ({ width, height }: Size) => (2 * Math.min(width, height) + Math.max(width, height)) / 360;

/** The point `depth` in from the edge, `turn` (0 to 1) of the way round a frame with rounded corners. */
export function onFrame({ width, height }: Size, turn: number, depth: number): [x: number, y: number] {
  const [cos, sin] = [Math.cos(turn * TAU), Math.sin(turn * TAU)];
  const reach = (cos ** 4 + sin ** 4) ** -0.25;
  return [width / 2 + cos * reach * (width / 2 - depth), height / 2 + sin * reach * (height / 2 - depth)];
}

/** Fills everything outside a window whose edge lies `depthAt(turn)` in from the picture's. */
export function fillBorder(context: Context, size: Size, colour: string, depthAt: (turn: number) => number): void {
  const steps = 360;
  context.beginPath();
  context.rect(0, 0, size.width, size.height);
  for (let step = 0; step < steps; step++) {
    context[step ? "lineTo" : "moveTo"](...onFrame(size, step / steps, depthAt(step / steps)));
  }
  context.fillStyle = colour;
  context.fill("evenodd");
}

export function wash(context: Context, { width, height }: Size, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(0, 0, width, height);
}

/** Paints with `alpha` and leaves the context as it was. Paints nothing at 0. */
export function faded(context: Context, alpha: number, paint: () => void): void {
  if (!(alpha > 0)) return;
  context.save();
  context.globalAlpha *= Math.min(1, alpha);
  paint();
  context.restore();
}

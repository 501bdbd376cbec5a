import { groundMatrix, type View } from "./view.js";

export type Context = CanvasRenderingContext2D;

/** Builds a path in x and z, and leaves it to be filled or stroked in pixels. */
export function trace(context: Context, view: View, build: () => void): void {
  context.save();
  context.transform(...groundMatrix(view));
  context.beginPath();
  build();
  context.restore();
}

export function stroke(context: Context, colour: string, width: number, dash: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

export function fill(context: Context, colour: string): void {
  context.fillStyle = colour;
  context.fill();
}

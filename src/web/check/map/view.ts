import type { Located, Position } from "../../../base/points.js";
import { clamp } from "../../../engine/math.js";
import { screenMatrix, toGround, toScreen } from "../../../rules/camera.js";

/** The game looks down at a slant, so the ground is foreshortened up the screen. */
export const SLANT = 0.74;
const SCALES = { least: 1, most: 60, mostWhenFitted: 26 };

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A window on the ground. `scale` is in pixels to a world unit. */
export interface View {
  readonly centre: Position;
  readonly heading: number;
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

export function pixelOf({ centre, heading, scale, width, height }: View, [x, z]: Position): Pixel {
  const { right, down } = toScreen({ x: x - centre[0], z: z - centre[1] }, heading);
  return { x: width / 2 + right * scale, y: height / 2 + down * scale * SLANT };
}

export function placeOf({ centre, heading, scale, width, height }: View, pixel: Pixel): Position {
  const offset = { right: (pixel.x - width / 2) / scale, down: (pixel.y - height / 2) / (scale * SLANT) };
  const { x, z } = toGround(offset, heading);
  return [centre[0] + x, centre[1] + z];
}

/** From x and z to pixels, for a canvas's `transform`. */
export function groundMatrix(view: View): [number, number, number, number, number, number] {
  const [a, b, c, d] = screenMatrix(view.heading);
  const { x, y } = pixelOf(view, [0, 0]);
  return [a * view.scale, b * view.scale * SLANT, c * view.scale, d * view.scale * SLANT, x, y];
}

export const panned = (view: View, x: number, y: number): View => ({
  ...view,
  centre: placeOf(view, { x: view.width / 2 - x, y: view.height / 2 - y }),
});

/** What lies under `about` stays there. */
export function zoomed(view: View, factor: number, about: Pixel = { x: view.width / 2, y: view.height / 2 }): View {
  const next = { ...view, scale: clamp(view.scale * factor, SCALES.least, SCALES.most) };
  const moved = pixelOf(next, placeOf(view, about));
  return panned(next, about.x - moved.x, about.y - moved.y);
}

/** Shows all of `things`, with `margin` world units around them. */
export function fitted(view: View, things: readonly Located[], margin: number): View {
  if (things.length === 0) return view;
  const spots = things.map(({ at: [x, z] }) => toScreen({ x, z }, view.heading));
  const extent = (axis: "right" | "down") => {
    const least = spots.reduce((end, spot) => Math.min(end, spot[axis]), Infinity);
    const most = spots.reduce((end, spot) => Math.max(end, spot[axis]), -Infinity);
    return { middle: (least + most) / 2, size: most - least + 2 * margin };
  };
  const [across, down] = [extent("right"), extent("down")];
  const { x, z } = toGround({ right: across.middle, down: down.middle }, view.heading);
  const scale = Math.min(view.width / across.size, view.height / (down.size * SLANT));
  return { ...view, centre: [x, z], scale: clamp(scale, SCALES.least, SCALES.mostWhenFitted) };
}

export function isInView(view: View, at: Position, inset = 0): boolean {
  const { x, y } = pixelOf(view, at);
  return x >= inset && x <= view.width - inset && y >= inset && y <= view.height - inset;
}

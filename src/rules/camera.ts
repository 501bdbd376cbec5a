/**
 * The game's camera, seen from above. At heading h, screen-down is (cos h, sin h) in (x, z), and screen-right is a
 * quarter turn on from that: at 0°, +x is down and +z is right. A map with +x right and +z down is a mirror image of
 * every view in the game.
 */

/** Degrees. Where the camera stands when a player joins. */
export const START_HEADING = 45;
export const HEADING_STEP = 45;
export const HEADINGS = [0, 45, 90, 135, 180, 225, 270, 315] as const;

/** The game's keys, and the steps by which each turns the camera. */
export const TURN_KEYS = { q: -1, e: 1 } as const;

/** A place or an offset on the screen, in the world's units. */
export interface OnScreen {
  readonly right: number;
  readonly down: number;
}

interface OnGround {
  readonly x: number;
  readonly z: number;
}

export const turned = (heading: number, steps: number): number =>
  (((heading + steps * HEADING_STEP) % 360) + 360) % 360;

const COSINES = [1, Math.SQRT1_2, 0, -Math.SQRT1_2, -1, -Math.SQRT1_2, 0, Math.SQRT1_2];

/** Exact at the eight headings, so that a place is worded alike everywhere. Between them, as while a view turns, it is not. */
const cosine = (degrees: number) => COSINES[turned(degrees, 0) / HEADING_STEP] ?? Math.cos((degrees * Math.PI) / 180);

export function toScreen({ x, z }: OnGround, heading = START_HEADING): OnScreen {
  const [cos, sin] = [cosine(heading), cosine(heading - 90)];
  return { right: z * cos - x * sin, down: x * cos + z * sin };
}

export function toGround({ right, down }: OnScreen, heading = START_HEADING): OnGround {
  const [cos, sin] = [cosine(heading), cosine(heading - 90)];
  return { x: down * cos - right * sin, z: down * sin + right * cos };
}

/** `toScreen` as the a, b, c and d of a canvas's or an SVG's matrix, for drawing with x and z. */
export function screenMatrix(heading = START_HEADING): [a: number, b: number, c: number, d: number] {
  const [alongX, alongZ] = [toScreen({ x: 1, z: 0 }, heading), toScreen({ x: 0, z: 1 }, heading)];
  return [alongX.right, alongX.down, alongZ.right, alongZ.down];
}

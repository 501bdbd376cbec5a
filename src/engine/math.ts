/** A place on the ground. */
export interface Point {
  readonly x: number;
  readonly z: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function distanceSquared(a: Point, b: Point): number {
  const dx = a.x - b.x;
  const dz = a.z - b.z;
  return dx * dx + dz * dz;
}

/** Rises from 0 to 1, fast at first. */
export function easeOutCubic(share: number): number {
  const left = 1 - share;
  return 1 - left * left * left;
}

/** The entry for a level that counts from 1. Levels past either end take the nearest entry. */
export function atLevel(figures: readonly number[], level: number): number {
  return figures[clamp(level, 1, figures.length) - 1] ?? 0;
}

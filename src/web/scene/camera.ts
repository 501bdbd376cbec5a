import { clamp, type Point } from "../../engine/math.js";
import { START_HEADING, screenMatrix, toGround, toScreen } from "../../rules/camera.js";

/** The ground is seen from a slant, so a step down the screen is this much shorter than one across it. */
export const TILT = 0.72;

/** Things this many units out of view can still reach into it, by their height, light or rings. */
export const VIEW_MARGIN = 15;

const ZOOM = { least: 0.2, most: 110, usual: 38 };

/** In CSS pixels from the scene's top left corner. */
export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
}

export type Bounds = readonly [minX: number, minZ: number, maxX: number, maxZ: number];

/** Which part of the world is on screen, as the game's camera would show it. */
export class Camera {
  x = 0;
  z = 0;
  /** Pixels to a world unit. */
  zoom: number = ZOOM.usual;
  width = 1;
  height = 1;
  #heading: number = START_HEADING;
  #axes = screenMatrix();

  /** In degrees. */
  get heading(): number {
    return this.#heading;
  }

  set heading(heading: number) {
    this.#heading = heading;
    this.#axes = screenMatrix(heading);
  }

  /** How many units a place is to the right of the middle of the view. */
  across({ x, z }: Point): number {
    return (x - this.x) * this.#axes[0] + (z - this.z) * this.#axes[2];
  }

  /** How many units a place is nearer to the viewer than the middle of the view. */
  nearness({ x, z }: Point): number {
    return (x - this.x) * this.#axes[1] + (z - this.z) * this.#axes[3];
  }

  screenX(place: Point): number {
    return this.across(place) * this.zoom + this.width / 2;
  }

  screenY(place: Point): number {
    return this.nearness(place) * this.zoom * TILT + this.height / 2;
  }

  /** The place that is so many units to the right of another, and down the screen from it. */
  beside({ x, z }: Point, right: number, down: number): Point {
    const offset = toGround({ right, down }, this.#heading);
    return { x: x + offset.x, z: z + offset.z };
  }

  toWorld(screenX: number, screenY: number): Point {
    return this.beside(this, (screenX - this.width / 2) / this.zoom, (screenY - this.height / 2) / (this.zoom * TILT));
  }

  /** Whether a place is in view, or within `margin` units of it; or `below` more than that under its lower edge. */
  sees(place: Point, margin = 0, below = 0): boolean {
    const [nearness, reach] = [this.nearness(place), this.height / (2 * this.zoom * TILT) + margin];
    const isWithinSides = Math.abs(this.across(place)) <= this.width / (2 * this.zoom) + margin;
    return isWithinSides && nearness >= -reach && nearness <= reach + below;
  }

  /** The least box along x and z that holds all that `sees` does with this margin. */
  bounds(margin = 0): Bounds {
    const [wide, deep] = [this.width / (2 * this.zoom) + margin, this.height / (2 * this.zoom * TILT) + margin];
    const [sin, cos] = [Math.abs(this.#axes[0]), Math.abs(this.#axes[1])];
    const [alongX, alongZ] = [wide * sin + deep * cos, wide * cos + deep * sin];
    return [this.x - alongX, this.z - alongZ, this.x + alongX, this.z + alongZ];
  }

  panBy(pixelsX: number, pixelsY: number): void {
    Object.assign(this, this.beside(this, -pixelsX / this.zoom, -pixelsY / (this.zoom * TILT)));
  }

  /** The ground under `about` stays where it is. */
  zoomBy(factor: number, about: ScreenPoint = { x: this.width / 2, y: this.height / 2 }): void {
    const pinned = this.toWorld(about.x, about.y);
    this.zoom = clamp(this.zoom * factor, ZOOM.least, ZOOM.most);
    this.panBy(about.x - this.screenX(pinned), about.y - this.screenY(pinned));
  }

  /** Shows all the points, with room for things that stand on them, but no closer than usual. */
  fit(points: Iterable<Point>): void {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const point of points) {
      const seen = toScreen(point, this.#heading);
      [left, right] = [Math.min(left, seen.right), Math.max(right, seen.right)];
      [top, bottom] = [Math.min(top, seen.down), Math.max(bottom, seen.down)];
    }
    if (left > right) [left, top, right, bottom] = [0, 0, 0, 0];
    const zoom = Math.min(this.width / (right - left + 6), this.height / ((bottom - top) * TILT + 9));
    this.zoom = clamp(zoom * 0.96, ZOOM.least, ZOOM.usual);
    Object.assign(this, toGround({ right: (left + right) / 2, down: (top + bottom) / 2 - 2 }, this.#heading));
  }
}

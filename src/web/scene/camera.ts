import { clamp, type Point } from "../../engine/math.js";

/** The ground is seen from a slant, so a step along z is this much shorter on screen than one along x. */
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

/** Which part of the world is on screen. */
export class Camera {
  x = 0;
  z = 0;
  /** Pixels to a world unit. */
  zoom: number = ZOOM.usual;
  width = 1;
  height = 1;

  screenX(x: number): number {
    return (x - this.x) * this.zoom + this.width / 2;
  }

  screenY(z: number): number {
    return (z - this.z) * this.zoom * TILT + this.height / 2;
  }

  toWorld(screenX: number, screenY: number): Point {
    return {
      x: this.x + (screenX - this.width / 2) / this.zoom,
      z: this.z + (screenY - this.height / 2) / (this.zoom * TILT),
    };
  }

  /** The ground in view, and `margin` world units round it. */
  bounds(margin = 0): Bounds {
    const [from, to] = [this.toWorld(0, 0), this.toWorld(this.width, this.height)];
    return [from.x - margin, from.z - margin, to.x + margin, to.z + margin];
  }

  panBy(pixelsX: number, pixelsY: number): void {
    this.x -= pixelsX / this.zoom;
    this.z -= pixelsY / (this.zoom * TILT);
  }

  /** The ground under `about` stays where it is. */
  zoomBy(factor: number, about: ScreenPoint = { x: this.width / 2, y: this.height / 2 }): void {
    const pinned = this.toWorld(about.x, about.y);
    this.zoom = clamp(this.zoom * factor, ZOOM.least, ZOOM.most);
    this.panBy(about.x - this.screenX(pinned.x), about.y - this.screenY(pinned.z));
  }

  /** Shows all the points, with room for things that stand on them, but no closer than usual. */
  fit(points: Iterable<Point>): void {
    let [minX, minZ, maxX, maxZ] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, z } of points) {
      [minX, minZ, maxX, maxZ] = [Math.min(minX, x), Math.min(minZ, z), Math.max(maxX, x), Math.max(maxZ, z)];
    }
    if (minX > maxX) [minX, minZ, maxX, maxZ] = [0, 0, 0, 0];
    const zoom = Math.min(this.width / (maxX - minX + 6), this.height / ((maxZ - minZ) * TILT + 9));
    this.zoom = clamp(zoom * 0.96, ZOOM.least, ZOOM.usual);
    this.x = (minX + maxX) / 2;
    this.z = (minZ + maxZ) / 2 - 2;
  }
}

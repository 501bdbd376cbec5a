import type { Point } from "../../engine/math.js";
import { TAU } from "../../render/canvas.js";
import type { Colour } from "../art/colour.js";
import { disc, stitch } from "../art/effects.js";
import type { Art, Condition } from "../art/pen.js";
import type { Atlas, Frame } from "./atlas.js";
import { type Camera, type ScreenPoint, TILT } from "./camera.js";
import type { Quads, Style } from "./quads.js";

/** Rings longer than this many dashes get longer dashes instead. */
const MOST_DASHES = 160;

/** Draws in world units, through a camera, into a list of quads. */
export class Brush {
  /** Seconds of ambient motion. It stands still while the world is paused, and with reduced motion. */
  time = 0;

  constructor(
    readonly quads: Quads,
    readonly atlas: Atlas,
    readonly camera: Camera,
  ) {}

  /** Stands art at `size` times its own size, `right` and `up` from a place on the ground. */
  stand(art: Art, at: Point, right: number, up: number, size: number, style?: Style, condition?: Condition): void {
    const { camera } = this;
    const [x, y] = [camera.screenX(at) + right * camera.zoom, camera.screenY(at) - up * camera.zoom];
    this.quads.put(this.atlas.frame(art, condition), x, y, size * camera.zoom, style);
  }

  /** Lays round art, one unit in radius, on the ground. */
  lay(art: Art, at: Point, radius: number, style?: Style): void {
    this.stand(art, at, 0, 0, radius, { ...style, tall: TILT, flat: true });
  }

  /** A solid bar, in pixels, centred on (x, y). */
  bar(x: number, y: number, length: number, thickness: number, style: Style): void {
    const { u0, v0, u1, v1 } = this.atlas.frame(disc);
    const [u, v] = [(u0 + u1) / 2, (v0 + v1) / 2];
    const solid: Frame = {
      left: -length / 2,
      right: length / 2,
      top: -thickness / 2,
      bottom: thickness / 2,
      u0: u,
      u1: u,
      v0: v,
      v1: v,
    };
    this.quads.put(solid, x, y, 1, style);
  }

  /** A straight line between two points on screen. */
  line(from: ScreenPoint, to: ScreenPoint, thickness: number, style: Style): void {
    const [across, down] = [to.x - from.x, to.y - from.y];
    const angle = Math.atan2(down, across);
    this.bar(from.x + across / 2, from.y + down / 2, Math.hypot(across, down), thickness, { ...style, angle });
  }

  /** A stitched ring on the ground, equally thick at any zoom. */
  ring(at: Point, radius: number, tint: Colour, alpha = 0.9, thickness = 2.5): void {
    const { camera } = this;
    const pixels = radius * camera.zoom;
    const dashes = Math.min(MOST_DASHES, 10 + 2 * Math.round(pixels / 6));
    const [centreX, centreY] = [camera.screenX(at), camera.screenY(at)];
    const frame = this.atlas.frame(stitch);
    for (let dash = 0; dash < dashes; dash++) {
      const [cos, sin] = [Math.cos((dash / dashes) * TAU), Math.sin((dash / dashes) * TAU)];
      const length = ((0.62 * TAU * pixels) / dashes) * Math.hypot(sin, cos * TILT);
      const style = {
        tint,
        alpha,
        shine: 1,
        angle: Math.atan2(cos * TILT, -sin),
        wide: length * 2,
        tall: thickness * 10,
      };
      this.quads.put(frame, centreX + cos * pixels, centreY + sin * pixels * TILT, 1, style);
    }
  }
}

import { Component } from "../../engine/component.js";
import { distanceSquared, type Point } from "../../engine/math.js";

/** A great tree's cover. Each figure is a radius. */
export class Canopy extends Component {
  static readonly key: string = "emberwatch:canopy";

  /** No wildfire starts within this. */
  shades = 0;
  /** No bolt lands within this. */
  blocksLightning = 0;

  covers(place: Point, against: "shades" | "blocksLightning"): boolean {
    const radius = this[against];
    return radius > 0 && distanceSquared(this.entity, place) <= radius * radius;
  }
}

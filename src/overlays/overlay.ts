import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

/** Something drawn over its owner's screen. Each replica drives its own overlays from the owner's events. */
export abstract class Overlay extends Component {
  static readonly stage = "frame";
  static readonly runsOnReplicas = true;

  get owner(): Entity {
    return this.entity;
  }

  /** Whether a frame of this length moves the overlay: a paused world's and an overlong one do not. */
  protected counts(dt: number): boolean {
    return dt > 0 && dt <= this.world.tuning.overlays.longestFrame && !this.world.paused;
  }

  /** One frame of a level's way to its target at speed `k`. */
  protected eased(level: number, target: number, k: number, dt: number): number {
    const gap = target - level;
    return Math.abs(gap) < this.world.tuning.overlays.snapGap ? target : level + gap * dt * k;
  }
}

import { TICKS_PER_SECOND } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import type { Prefab } from "../engine/definitions.js";

/** Red, green and blue, each from 0 to 1. */
export type Colour = readonly [red: number, green: number, blue: number];

const WHITE: Colour = Object.freeze([1, 1, 1] as const);

/** What a renderer needs to light the ground around a flame. */
export class Light extends Component {
  static readonly key: string = "light";

  enabled = false;
  /** The radius without flicker. */
  steadyRadius = 0;
  intensity = 0;
  falloff = 0;
  colour = WHITE;
  /** A radius that has just been set shows as it is until this tick. */
  flickersFrom = 0;

  /** With flicker. It is for display only: machines differ in its last digits. */
  get radius(): number {
    if (!this.enabled) return 0;
    if (this.world.tick < this.flickersFrom) return this.steadyRadius;
    const { offset, amplitude } = this.world.tuning.flicker;
    const t = TICKS_PER_SECOND * this.world.time;
    return this.steadyRadius + offset + amplitude * (Math.sin(t) + Math.sin(t + 2) + Math.sin(t + 0.7777));
  }
}

export const FIREFX_LIGHT: Prefab = {
  name: "firefx_light",
  tags: ["FX", "NOCLICK"],
  build: (entity) => entity.add(Light),
};

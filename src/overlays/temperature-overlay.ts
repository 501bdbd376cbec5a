import { nonNegative } from "../engine/checks.js";
import type { Component } from "../engine/component.js";
import { atLevel } from "../engine/math.js";
import { Temperature } from "../survival/temperature.js";
import { Overlay } from "./overlay.js";

/** Thresholds as distress, which rises with the stage on either side. Stage n lies between edges n and n + 1. */
interface Scale {
  readonly sign: number;
  readonly edges: readonly number[];
}

/** Shared, so that a crowd of players reads one. */
const scales = new WeakMap<readonly number[], Scale>();

function scaleOf(thresholds: readonly number[], sign: number): Scale {
  const scale = scales.get(thresholds) ?? {
    sign,
    edges: [Number.NEGATIVE_INFINITY, ...thresholds.map((threshold) => sign * threshold), Number.POSITIVE_INFINITY],
  };
  scales.set(thresholds, scale);
  return scale;
}

/** An overlay that closes in from the screen's edges, in stages, as its owner gets too cold or too hot. */
export abstract class TemperatureOverlay extends Overlay {
  /** The stage, from 0 to 4. */
  lastStep = 0;
  /** How much of the screen is still clear: 1 is all of it. */
  alphaMin = 1;
  alphaMinTarget = 1;
  visible = false;
  #scale: Scale | undefined;
  /** Its owner's, as of this list of components. It is read on every tick. */
  #body: Temperature | undefined;
  #bodyAmong: readonly Component[] | undefined;

  /** How far it has closed in, from 0 to 1. */
  get level(): number {
    return this.visible ? 1 - this.alphaMin : 0;
  }

  /** What the game would show of its image. */
  get img(): { visible: boolean; alphaMin: number } {
    return { visible: this.visible, alphaMin: this.alphaMin };
  }

  protected abstract get side(): "ice" | "heat";

  override onUpdate(dt: number): void {
    const { speed, hiddenFrom } = this.world.tuning.overlays[this.side];
    this.alphaMin += (this.alphaMinTarget - this.alphaMin) * Math.min(1, speed * nonNegative("A time step", dt));
    this.visible = this.alphaMin < hiddenFrom;
    if (!this.visible) this.stopUpdating();
  }

  protected follow(): void {
    this.#scale ??= scaleOf(this.world.tuning.overlays[this.side].thresholds, this.side === "ice" ? -1 : 1);
    const { sign, edges } = this.#scale;
    const body = this.#findBody();
    const distress = sign * (body === undefined ? this.world.tuning.player.temperature : body.current);
    const before = this.lastStep;
    let stage = Math.min(before, edges.length - 2);
    while (distress > (edges[stage + 1] as number)) stage++;
    while (distress < (edges[stage] as number)) stage--;
    if (stage > 0 && !this.visible) this.startUpdating();
    if (stage === before) return;
    this.lastStep = stage;
    this.alphaMinTarget = atLevel(this.world.tuning.overlays[this.side].targets, stage + 1);
    if (stage > before) this.soundLocally(`${this.side === "ice" ? "freeze" : "heat"}${stage}`);
  }

  #findBody(): Temperature | undefined {
    const { entity } = this;
    if (this.#bodyAmong !== entity.components) this.#body = entity.find(Temperature);
    this.#bodyAmong = entity.components;
    return this.#body;
  }
}

import { nonNegative } from "../engine/checks.js";
import { atLevel } from "../engine/math.js";
import { Temperature } from "../survival/temperature.js";
import { Overlay } from "./overlay.js";

/** An overlay that closes in from the screen's edges, in stages, as its owner gets too cold or too hot. */
export abstract class TemperatureOverlay extends Overlay {
  /** The stage, from 0 to 4. */
  lastStep = 0;
  /** How much of the screen is still clear: 1 is all of it. */
  alphaMin = 1;
  alphaMinTarget = 1;
  visible = false;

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
    const temperature = this.entity.find(Temperature)?.current ?? this.world.tuning.player.temperature;
    const { thresholds, targets } = this.world.tuning.overlays[this.side];
    const worse = this.side === "ice" ? -1 : 1;
    const before = this.lastStep;
    let stage = before;
    while (stage < thresholds.length && worse * (temperature - atLevel(thresholds, stage + 1)) > 0) stage++;
    while (stage > 0 && worse * (temperature - atLevel(thresholds, stage)) < 0) stage--;
    if (stage > 0 && !this.visible) this.startUpdating();
    if (stage === before) return;
    this.lastStep = stage;
    this.alphaMinTarget = atLevel(targets, stage + 1);
    if (stage > before) this.soundLocally(`${this.side === "ice" ? "freeze" : "heat"}${stage}`);
  }
}

import { nonNegative } from "../engine/checks.js";
import type { Handlers } from "../engine/events.js";
import { clamp, easeOutCubic, lerp } from "../engine/math.js";
import { Overlay } from "./overlay.js";

/** Flames around the screen while its owner takes fire damage. */
export class FireOver extends Overlay {
  static readonly key: string = "fireover";
  static readonly handlers: Handlers<FireOver> = {
    startfiredamage: (self, { low }) => self.turnOn(low),
    changefiredamage: (self, { low }) => self.onChangeLevel(low),
    stopfiredamage: (self) => self.turnOff(),
    onremove: (self) => self.turnOff(),
  };

  targetAlpha = 0;
  startAlpha = 0;
  alpha = 0;
  /** Dims the overlay while the damage is low. */
  alphaMult = 1;
  alphaMultDir: -1 | 0 | 1 = 0;
  /** How long the present fade takes. */
  easeTime = 0.4;
  /** Seconds since the present fade began. */
  t = 0;
  visible = false;

  /** The opacity to draw, from 0 to 1. */
  get level(): number {
    return this.visible ? this.alpha * this.alphaMult : 0;
  }

  /** Whether it is on, which is when the `burning` sound loops. */
  get burning(): boolean {
    return this.targetAlpha > 0;
  }

  /** What the game would show of its animation. */
  get anim(): { visible: boolean; alpha: number } {
    return { visible: this.visible, alpha: this.level };
  }

  turnOn(low = false): void {
    const { fadeIn, lowAlpha } = this.world.tuning.overlays.fire;
    const wasBurning = this.burning;
    this.alphaMult = low ? lowAlpha : 1;
    this.alphaMultDir = 0;
    this.visible = true;
    this.#fade(0, 1, fadeIn);
    this.soundLocally("burned");
    if (!wasBurning) this.emitLocal("sound", { name: "burning", loop: true });
  }

  turnOff(): void {
    if (!this.burning) return;
    this.#fade(1, 0, this.world.tuning.overlays.fire.fadeOut);
    this.emitLocal("soundstop", { name: "burning" });
  }

  /** Dims or brightens an overlay that is on. */
  onChangeLevel(low = false): void {
    const { lowAlpha, headStart } = this.world.tuning.overlays.fire;
    const direction = low ? -1 : 1;
    const settled = this.alphaMult === (low ? lowAlpha : 1);
    if (!this.burning || settled || this.alphaMultDir === direction) return;
    this.alphaMultDir = direction;
    this.#moveAlphaMult(headStart);
    this.soundLocally(low ? "fireOut" : "burned");
  }

  override onUpdate(dt: number): void {
    if (nonNegative("A time step", dt) === 0 || this.world.paused) return;
    this.t += dt;
    this.alpha = clamp(lerp(this.startAlpha, this.targetAlpha, easeOutCubic(this.t / this.easeTime)), 0, 1);
    this.#moveAlphaMult(dt);
    if (this.alpha > 0) return;
    this.visible = false;
    this.stopUpdating();
  }

  #fade(from: number, to: number, seconds: number): void {
    this.startAlpha = this.alpha = from;
    this.targetAlpha = to;
    this.easeTime = seconds;
    this.t = 0;
    this.startUpdating();
  }

  #moveAlphaMult(seconds: number): void {
    if (this.alphaMultDir === 0) return;
    const { lowAlpha, brightenTime, dimTime } = this.world.tuning.overlays.fire;
    const speed = (1 - lowAlpha) / (this.alphaMultDir > 0 ? brightenTime : dimTime);
    this.alphaMult = clamp(this.alphaMult + this.alphaMultDir * speed * seconds, lowAlpha, 1);
    if (this.alphaMult === (this.alphaMultDir > 0 ? 1 : lowAlpha)) this.alphaMultDir = 0;
  }
}

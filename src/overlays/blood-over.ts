import type { Handlers } from "../engine/events.js";
import { Health } from "../survival/health.js";
import { Hunger } from "../survival/hunger.js";
import { Temperature } from "../survival/temperature.js";
import { Overlay } from "./overlay.js";

const flash = (self: BloodOver) => self.flash();
const updateState = (self: BloodOver) => self.updateState();

/** A red veil while its owner is freezing, overheating, starving or lunar-burnt, and a flash when hurt. */
export class BloodOver extends Overlay {
  static readonly key: string = "bloodover";
  static readonly handlers: Handlers<BloodOver> = {
    badaura: flash,
    damaged: flash,
    attacked: (self, { redirected }) => redirected || self.flash(),
    startstarving: updateState,
    stopstarving: updateState,
    startfreezing: updateState,
    stopfreezing: updateState,
    startoverheating: updateState,
    stopoverheating: updateState,
    startlunarburn: updateState,
    stoplunarburn: updateState,
  };

  /** The opacity that `level` is easing toward. */
  baseLevel = 0;
  /** The opacity to draw, from 0 to 1. */
  level = 0;
  /** The speed of the easing. */
  k = 1;
  timeSincePulse = 0;
  pulsePeriod = 1;

  get visible(): boolean {
    return this.level > 0;
  }

  /** What the game would show of its image. */
  get bg(): { visible: boolean; alpha: number } {
    return { visible: this.visible, alpha: this.level };
  }

  override onAdd(): void {
    this.after(0, this.updateState);
  }

  updateState(): void {
    const { owner } = this;
    const temperature = owner.find(Temperature);
    const suffering =
      temperature?.freezing ||
      temperature?.overheating ||
      owner.find(Hunger)?.starving ||
      owner.find(Health)?.lunarBurning;
    if (suffering) this.turnOn();
    else this.turnOff();
  }

  turnOn(): void {
    const { level, speed } = this.world.tuning.overlays.blood;
    this.baseLevel = level;
    this.k = speed;
    this.timeSincePulse = 0;
    this.startUpdating();
  }

  turnOff(): void {
    this.baseLevel = 0;
    this.k = this.world.tuning.overlays.blood.speed;
  }

  flash(): void {
    this.level = 1;
    this.k = this.world.tuning.overlays.blood.flashSpeed;
    this.startUpdating();
  }

  override onUpdate(dt: number): void {
    if (!this.counts(dt)) return;
    this.level = this.eased(this.level, this.baseLevel, this.k, dt);
    if (this.baseLevel > 0) {
      this.timeSincePulse += dt;
      if (this.timeSincePulse > this.pulsePeriod) this.timeSincePulse = 0;
    } else if (this.level <= 0) {
      this.stopUpdating();
    }
  }
}

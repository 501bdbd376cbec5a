import { nonNegative } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { SpreadProfile } from "../rules/spread-profile.js";

/** The half of `Propagator` that you set. */
export abstract class SpreadFigures extends Component {
  acceptsHeat = false;
  #flashpoint = this.world.tuning.spread.defaultFlashpoint;
  #range = 0;
  #heatOutput = 0;
  #damageRange = 0;
  #decayRate = 1;

  /** The heat above which it starts to smolder. */
  get flashpoint(): number {
    return this.#flashpoint;
  }
  set flashpoint(value: number) {
    this.#flashpoint = nonNegative("propagator.flashpoint", value);
  }

  get range(): number {
    return this.#range;
  }
  set range(value: number) {
    this.#range = nonNegative("propagator.range", value);
  }

  /** Heat given each second, and fire damage dealt. */
  get heatOutput(): number {
    return this.#heatOutput;
  }
  set heatOutput(value: number) {
    this.#heatOutput = nonNegative("propagator.heatOutput", value);
  }

  get damageRange(): number {
    return this.#damageRange;
  }
  set damageRange(value: number) {
    this.#damageRange = nonNegative("propagator.damageRange", value);
  }

  /** How fast its heat returns to 0, per second. */
  get decayRate(): number {
    return this.#decayRate;
  }
  set decayRate(value: number) {
    this.#decayRate = nonNegative("propagator.decayRate", value);
  }

  /** Draws this thing's own figures from a profile, and lets it take heat. */
  configure({ flashpoint, range, heatOutput, damageRange, decayRate }: SpreadProfile): this {
    this.guard("configure");
    const least = Math.min(
      flashpoint[0],
      flashpoint[1],
      range[0],
      range[1],
      heatOutput[0],
      heatOutput[1],
      damageRange,
      decayRate,
    );
    nonNegative("Each figure of a spread profile", least);
    this.flashpoint = this.entity.randomIn(flashpoint);
    this.range = this.entity.randomIn(range);
    this.heatOutput = this.entity.randomIn(heatOutput);
    this.damageRange = damageRange;
    this.decayRate = decayRate;
    this.acceptsHeat = true;
    return this;
  }
}

import { easeIn, halved } from "../../engine/curves.js";
import { clamp } from "../../engine/math.js";
import type { Tuning } from "../../rules/tuning.js";
import type { Clouds } from "./clouds.js";
import type { YearClock } from "./year-clock.js";

/** What rain and snow have left on the ground. The parts are those of a `Calendar`. */
export interface CoverState {
  readonly wetness: number;
  readonly snow: number;
}

export const MOST_WETNESS = 100;
/** A day on which nothing falls, and the air is never below this, leaves any ground dry. */
export const DRYING_AIR = 50;
export const DRY: CoverState = { wetness: 0, snow: 0 };

export class GroundCover implements CoverState {
  wetness = 0;
  snow = 0;
  readonly #figures: Tuning["precipitation"];

  constructor({ wetness, snow }: CoverState, tuning: Tuning) {
    this.wetness = wetness;
    this.snow = snow;
    this.#figures = tuning.precipitation;
  }

  get dry(): boolean {
    return this.wetness === 0 && this.snow === 0;
  }

  /** Runs one tick, after the clouds have. */
  step(dt: number, { fell, fellAt }: Clouds, clock: YearClock): void {
    const { temperature } = clock;
    const wetting = fell === "rain" ? this.#figures.wetting * easeIn(fellAt) : -this.#drying(temperature, clock);
    this.wetness = Math.fround(clamp(this.wetness + wetting * dt, 0, MOST_WETNESS));
    if (fell === "snow") {
      this.snow = Math.fround(Math.min(this.snow + (fellAt * dt) / this.#figures.coveringPeriod, 1));
    } else if (temperature > 0 && this.snow > 0) {
      this.snow = Math.fround(Math.max(this.snow - (1 / 120 + Math.min(temperature / 20, 1) / 20) * dt, 0));
    }
  }

  /** The wetness that it loses in a second: more in warm air, when nearly sodden, and in a winter's frost. */
  #drying(temperature: number, { date }: YearClock): number {
    if (temperature < 0 && date.season === "winter") return 1;
    return clamp((0.3 * temperature) / 70 + halved(10 - this.wetness / 10) - 0.001, 0.01, 1);
  }
}

import { TICKS_PER_SECOND } from "../../engine/clock.js";
import { DAY_LENGTH } from "../../rules/calendar.js";
import type { SkyRules } from "./clouds.js";
import { NOISE_HEIGHT } from "./noise.js";
import { dayAfter, type GameDate } from "./seasons.js";
import { warmthOf, type YearClock } from "./year-clock.js";

const DAYS_AHEAD = 100;
/** Rounding hurries the clock by less than a thousandth. */
const FEWEST_TICKS_A_SECOND = 0.999 * TICKS_PER_SECOND;
/** More than the error of the sines. */
const SLACK = 1e-3;

/** Bounds on the air's temperature from one day on, which follow from the dates alone. */
export class Outlook {
  readonly day: number;
  /** By day, from today on. It grows as it is asked. */
  readonly #warmths: number[];
  #lastDate: GameDate;
  /** The tick of today's dawn, or an earlier one. */
  readonly #dawn: number;
  readonly #rules: SkyRules;

  constructor(clock: YearClock, tick: number, rules: SkyRules) {
    this.day = clock.date.day;
    this.#warmths = [warmthOf(clock.date, rules.tuning)];
    this.#lastDate = clock.date;
    this.#dawn = tick - clock.time * FEWEST_TICKS_A_SECOND - 1;
    this.#rules = rules;
  }

  /** A tick before which the air stays from `low` to `high`. It has passed if the air may leave them today. */
  staysWithinUntil(low: number, high: number): number {
    const { dayWarmth, nightChill, noise } = this.#rules.tuning.air;
    const coolest = low + nightChill + noise * NOISE_HEIGHT + SLACK;
    const warmest = high - dayWarmth - noise * NOISE_HEIGHT - SLACK;
    let days = 0;
    while (days < DAYS_AHEAD && this.#warmthIn(days) >= coolest && this.#warmthIn(days) <= warmest) days++;
    return days === 0 ? 0 : Math.floor(this.#dawn + days * DAY_LENGTH * FEWEST_TICKS_A_SECOND);
  }

  #warmthIn(days: number): number {
    while (this.#warmths.length <= days) {
      this.#lastDate = dayAfter(this.#lastDate, this.#rules.settings);
      this.#warmths.push(warmthOf(this.#lastDate, this.#rules.tuning));
    }
    return this.#warmths[days] as number;
  }
}

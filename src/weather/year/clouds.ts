import { TICK_LENGTH } from "../../engine/clock.js";
import { arch } from "../../engine/curves.js";
import { clamp, lerp } from "../../engine/math.js";
import { DAY_LENGTH, type Precipitation } from "../../rules/calendar.js";
import { LIGHTNING_WAITS, MOISTURE_SCALES, type WorldSettings } from "../../rules/settings.js";
import type { Tuning } from "../../rules/tuning.js";
import { type Chance, Dice } from "../dice.js";
import { drifted, ticksWithin } from "./drift.js";
import { noiseAt, RAIN_SLOPES } from "./noise.js";
import { type GameDate, progressOf } from "./seasons.js";
import type { YearClock } from "./year-clock.js";

/** The parts are those of a `Calendar`. */
export interface CloudState {
  readonly precipitation: Precipitation;
  readonly moisture: number;
  readonly floor: number;
  readonly ceiling: number;
  readonly peak: number;
  readonly nextLightning: number;
  /** How many ticks have ended in rain. */
  readonly rainTicks: number;
}

/** What a world's sky goes by. */
export interface SkyRules extends Chance {
  readonly tuning: Tuning;
  readonly settings: WorldSettings;
}

/** Below this, taking a tick off a countdown rounds nothing, so many can be taken off at once. */
const EXACT_COUNTDOWN = 2 ** 24;
const FIRST_SNOW_DAY = 2;
const { fround } = Math;

export function drawCeiling({ season }: GameDate, tuning: Tuning, dice: Dice): number {
  return fround(dice.between(tuning.precipitation.ceilingDays) * DAY_LENGTH * tuning.seasons[season].ceilingFactor);
}

/** Rain and snow, and the countdown to the next bolt. */
export class Clouds implements CloudState {
  precipitation: Precipitation;
  moisture = 0;
  floor = 0;
  ceiling = 0;
  peak = 0;
  nextLightning = 0;
  rainTicks = 0;
  /** Whether the countdown ran out on the last tick, and whether that called for a bolt. */
  thundered = false;
  bolt = false;
  /** What fell on the last tick, and how hard. */
  fell: Precipitation = "none";
  fellAt = 0;
  readonly #clock: YearClock;
  readonly #rules: SkyRules;
  readonly #weather: NonNullable<WorldSettings["weather"]>;
  readonly #lightning: NonNullable<WorldSettings["lightning"]>;
  #season: Tuning["seasons"]["autumn"];
  /** Moisture a second, while nothing falls. */
  #gain = 0;

  constructor(state: CloudState, clock: YearClock, rules: SkyRules) {
    this.precipitation = state.precipitation;
    this.moisture = state.moisture;
    this.floor = state.floor;
    this.ceiling = state.ceiling;
    this.peak = state.peak;
    this.nextLightning = state.nextLightning;
    this.rainTicks = state.rainTicks;
    this.#clock = clock;
    this.#rules = rules;
    this.#weather = rules.settings.weather ?? "default";
    this.#lightning = rules.settings.lightning ?? "default";
    this.#season = rules.tuning.seasons[clock.date.season];
    this.followDate();
  }

  get state(): CloudState {
    const { precipitation, moisture, floor, ceiling, peak, nextLightning, rainTicks } = this;
    return { precipitation, moisture, floor, ceiling, peak, nextLightning, rainTicks };
  }

  /** How hard it rains or snows, from 0 to 1. */
  get rate(): number {
    if (this.precipitation === "none" || this.#weather === "never") return 0;
    if (this.#weather === "always") return 0.55 + 0.45 * noiseAt(RAIN_SLOPES, 0.1 * this.#clock.noiseTime);
    const fullness = clamp((this.moisture - this.floor) / (this.ceiling - this.floor) || 0, 0, 1);
    return Math.min(0.1 + 0.9 * arch(fullness), this.peak, 1);
  }

  get canSkip(): boolean {
    return this.#weather !== "always" && this.nextLightning < EXACT_COUNTDOWN;
  }

  /** For how many ticks of this phase, at least, nothing starts, stops, turns or thunders. */
  get quietTicks(): number {
    const untilBolt = this.#thundery ? ticksWithin(this.nextLightning, TICK_LENGTH) : Infinity;
    if (this.precipitation === "none") {
      if (this.#weather === "never") return untilBolt;
      return Math.min(untilBolt, ticksWithin(this.ceiling - this.moisture, this.#gain * TICK_LENGTH));
    }
    const untilDry = ticksWithin(this.moisture - this.floor, this.#rules.tuning.precipitation.drain * TICK_LENGTH);
    const { temperature } = this.#clock;
    const { snowPoint, rainPoint } = this.#season;
    const margin = this.precipitation === "rain" ? temperature - snowPoint : rainPoint - temperature;
    return Math.min(untilBolt, untilDry, this.#clock.ticksToMove(margin));
  }

  /** Call it when the clock's date may have changed. */
  followDate(): void {
    const { date } = this.#clock;
    const { tuning } = this.#rules;
    this.#season = tuning.seasons[date.season];
    const [low, high] = this.#season.gain;
    const firstSnow = date.season === "winter" && date.daysIntoSeason === FIRST_SNOW_DAY;
    const usual = fround(lerp(low, high, 1 - arch(progressOf(date))) * MOISTURE_SCALES[this.#weather]);
    this.#gain = firstSnow ? tuning.precipitation.firstSnowGain : usual;
  }

  /** Runs one tick, after the clock has. A world's first lasts no time. */
  step(tick: number, dt: number): void {
    const { rate } = this;
    const { temperature } = this.#clock;
    this.#moveMoisture(tick, dt, rate, temperature);
    this.fell = this.precipitation;
    this.fellAt = rate;
    if (this.precipitation === "rain" && temperature < this.#season.snowPoint) this.precipitation = "snow";
    else if (this.precipitation === "snow" && temperature > this.#season.rainPoint) this.precipitation = "rain";
    this.thundered = this.#thundery && this.#countDown(tick, dt, rate);
    this.bolt = this.thundered && (rate > this.#rules.tuning.lightning.leastRate || this.#lightning === "always");
    if (this.precipitation === "rain" && dt > 0) this.rainTicks++;
  }

  /** Runs ticks on which nothing starts, stops, turns or thunders. */
  skip(ticks: number): void {
    const { drain } = this.#rules.tuning.precipitation;
    if (this.#thundery) this.nextLightning -= ticks * TICK_LENGTH;
    if (this.precipitation === "rain") this.rainTicks += ticks;
    if (this.precipitation !== "none") {
      for (let i = 0; i < ticks; i++) this.moisture = fround(this.moisture - this.rate * TICK_LENGTH * drain);
    } else if (this.#weather !== "never") {
      this.moisture = drifted(this.moisture, this.#gain * TICK_LENGTH, ticks);
    }
  }

  #moveMoisture(tick: number, dt: number, rate: number, temperature: number): void {
    const weather = this.#weather;
    if (this.precipitation === "none") {
      const moisture = this.moisture + this.#gain * dt;
      if (weather === "never") return;
      if (weather === "always" || moisture >= this.ceiling) this.#start(tick, temperature);
      else this.moisture = fround(moisture);
    } else {
      const moisture = this.moisture - rate * dt * this.#rules.tuning.precipitation.drain;
      if (weather === "always") return;
      if (weather === "never" || moisture <= this.floor) this.#stop(tick);
      else this.moisture = fround(moisture);
    }
  }

  #start(tick: number, temperature: number): void {
    const { lightning, precipitation } = this.#rules.tuning;
    const dice = new Dice(this.#rules, "clouds", tick);
    this.nextLightning = dice.between(LIGHTNING_WAITS[this.#lightning] ?? lightning.firstWait);
    this.moisture = this.ceiling;
    this.floor = fround(dice.between(precipitation.floorShare) * this.moisture * this.#season.floorFactor);
    this.peak = fround(dice.between(this.#season.peak));
    this.precipitation = temperature < this.#season.snowPoint ? "snow" : "rain";
  }

  #stop(tick: number): void {
    this.moisture = this.floor;
    this.ceiling = drawCeiling(this.#clock.date, this.#rules.tuning, new Dice(this.#rules, "clouds", tick));
    this.precipitation = "none";
  }

  get #thundery(): boolean {
    const setting = this.#lightning;
    if (setting === "always" || setting === "never") return setting === "always";
    return this.precipitation === "rain" || (setting === "often" && this.precipitation === "snow");
  }

  /** Returns whether it ran out. */
  #countDown(tick: number, dt: number, rate: number): boolean {
    if (this.nextLightning > dt) {
      this.nextLightning -= dt;
      return false;
    }
    const { wait, waitPerRate } = this.#rules.tuning.lightning;
    const least = wait + waitPerRate * rate;
    const dice = new Dice(this.#rules, "thunder", tick);
    this.nextLightning = dice.between(LIGHTNING_WAITS[this.#lightning] ?? [least, 2 * least]);
    return true;
  }
}

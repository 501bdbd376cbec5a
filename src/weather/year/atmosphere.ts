import { TICK_LENGTH } from "../../engine/clock.js";
import { wildfireChance } from "../../rules/settings.js";
import type { Weather } from "../../rules/weather.js";
import { type CloudState, Clouds, type SkyRules } from "./clouds.js";
import { type ClockState, YearClock } from "./year-clock.js";

/** All that there is to know of the sky at the end of a tick. */
export interface SkyState extends ClockState, CloudState {}

/**
 * The clock and the clouds together. Nothing in a world acts on them, and their draws go by the tick, so a copy can be
 * run ahead to see when something will next happen.
 */
export class Atmosphere {
  readonly clock: YearClock;
  readonly clouds: Clouds;
  /** The last that has run. */
  tick: number;
  /** Whether wildfires can start. */
  watching: boolean;
  readonly #rules: SkyRules;
  readonly #wildfires: boolean;

  constructor(state: SkyState, tick: number, rules: SkyRules) {
    this.clock = new YearClock(state, rules.settings, rules.tuning);
    this.clouds = new Clouds(state, this.clock, rules);
    this.tick = tick;
    this.#rules = rules;
    this.#wildfires = wildfireChance(rules.settings, rules.tuning) > 0;
    this.watching = this.#isWildfireWeather();
  }

  get state(): SkyState {
    return { ...this.clock.state, ...this.clouds.state };
  }

  get weather(): Weather {
    const { clock, clouds } = this;
    return {
      season: clock.date.season,
      phase: clock.phase,
      temperature: clock.temperature + 0,
      rain: clouds.precipitation === "rain" ? clouds.rate : 0,
      wildfires: this.#wildfires,
    };
  }

  copy(): Atmosphere {
    return new Atmosphere(this.state, this.tick, this.#rules);
  }

  /** The run with which a world begins, which lasts no time. */
  settle(): void {
    this.clouds.step(this.tick, 0);
    this.watching = this.#isWildfireWeather();
  }

  /** Runs one tick. Returns whether it has news: another phase, precipitation or watch, or a bolt. */
  step(): boolean {
    const { clock, clouds, watching } = this;
    const { precipitation } = clouds;
    const newPhase = clock.step();
    if (newPhase) clouds.followDate();
    clouds.step(++this.tick, TICK_LENGTH);
    this.watching = this.#isWildfireWeather();
    return newPhase || clouds.bolt || clouds.precipitation !== precipitation || this.watching !== watching;
  }

  /** Runs up to and including the next tick that has news. */
  runToNews(skipping: boolean): void {
    do {
      const quiet = skipping ? this.clouds.quietTicks : 0;
      if (quiet > 0) this.#skip(Math.min(quiet, this.clock.quietTicks));
    } while (!this.step());
  }

  /** Runs up to and including a tick, when none on the way has news. */
  runQuietlyTo(tick: number, skipping: boolean): void {
    while (this.tick < tick) {
      const quiet = skipping ? Math.min(this.clouds.quietTicks, tick - this.tick) : 0;
      if (quiet > 0) this.#skip(quiet);
      else this.step();
    }
  }

  #skip(ticks: number): void {
    this.clock.skip(ticks);
    this.clouds.skip(ticks);
    this.tick += ticks;
  }

  #isWildfireWeather(): boolean {
    return this.#wildfires && this.clouds.groundIsDry && this.clock.scorching;
  }
}

import { TICK_LENGTH } from "../../engine/clock.js";
import { wildfireChance } from "../../rules/settings.js";
import type { Weather } from "../../rules/weather.js";
import { type CloudState, Clouds, type SkyRules } from "./clouds.js";
import { type CoverState, DRY, DRYING_AIR, GroundCover } from "./ground-cover.js";
import { type ClockState, YearClock } from "./year-clock.js";

/** All that there is to know of the sky at the end of a tick. */
export interface SkyState extends ClockState, CloudState, CoverState {}

/**
 * The clock, the clouds and the ground's cover together. Nothing in a world acts on them, and their draws go by the tick,
 * so a copy can be run ahead to see when something will next happen.
 *
 * The cover costs the most, and matters only on summer days. So it is left behind in other seasons, and is worked out from
 * there if it is asked for. Usually it never is: one hot, dry day leaves the same cover whatever came before.
 */
export class Atmosphere {
  readonly clock: YearClock;
  readonly clouds: Clouds;
  /** The last that has run. */
  tick: number;
  /** Whether wildfires can start. */
  watching = false;
  /** Or else the atmosphere as it was when the cover was left behind. */
  #cover: GroundCover | Atmosphere;
  /** Whether today, so far, is a day that dries any ground. */
  #dryingDay = false;
  readonly #rules: SkyRules;
  readonly #wildfires: boolean;

  constructor(from: SkyState | Atmosphere, tick: number, rules: SkyRules) {
    const copied = from instanceof Atmosphere;
    const cover = copied ? from.#cover : from;
    this.clock = new YearClock(copied ? from.clock.state : from, rules.settings, rules.tuning);
    this.clouds = new Clouds(copied ? from.clouds : from, this.clock, rules);
    this.tick = tick;
    this.#cover = cover instanceof Atmosphere ? cover : new GroundCover(cover, rules.tuning);
    this.#dryingDay = copied && from.#dryingDay;
    this.#rules = rules;
    this.#wildfires = wildfireChance(rules.settings, rules.tuning) > 0;
    this.watching = this.#isWildfireWeather();
  }

  get state(): SkyState {
    const { wetness, snow } = this.#coverNow();
    return { ...this.clock.state, ...this.clouds.state, wetness, snow };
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
    return new Atmosphere(this, this.tick, this.#rules);
  }

  /** The run with which a world begins, which lasts no time. */
  settle(): void {
    this.clouds.step(this.tick, 0);
    this.#coverNow().step(0, this.clouds, this.clock);
    this.watching = this.#isWildfireWeather();
  }

  /** Runs up to and including the next tick that has news: another phase, precipitation or watch, or thunder. */
  runToNews(shortcuts: boolean): void {
    if (shortcuts) this.#leaveCover();
    do {
      if (shortcuts && this.#coverRests) this.#skip(this.#quietTicks);
    } while (!this.#step());
  }

  /** Runs up to and including a tick, when none on the way has news. */
  runQuietlyTo(tick: number, shortcuts: boolean): void {
    // What is read on every tick, as by a master, is cheaper kept up than left behind.
    if (shortcuts && tick > this.tick + 1) this.#leaveCover();
    if (shortcuts && this.#coverRests && this.clouds.canSkip) this.#skip(tick - this.tick);
    while (this.tick < tick) this.#step();
  }

  /** Returns whether the tick has news. */
  #step(): boolean {
    const { clock, clouds, watching } = this;
    const { precipitation } = clouds;
    const { date } = clock;
    const newPhase = clock.step();
    if (clock.date !== date) this.#dawn();
    clouds.step(++this.tick, TICK_LENGTH);
    if (clouds.precipitation !== "none") this.#dryingDay = false;
    if (this.#cover instanceof GroundCover) this.#cover.step(TICK_LENGTH, clouds, clock);
    this.watching = this.#isWildfireWeather();
    return newPhase || clouds.thundered || clouds.precipitation !== precipitation || this.watching !== watching;
  }

  #skip(ticks: number): void {
    if (ticks === 0) return;
    this.clock.skip(ticks);
    this.clouds.skip(ticks);
    this.tick += ticks;
  }

  #dawn(): void {
    if (this.#dryingDay && this.#cover instanceof Atmosphere) this.#cover = new GroundCover(DRY, this.#rules.tuning);
    this.#dryingDay = this.clock.coldestToday >= DRYING_AIR && this.clouds.precipitation === "none";
    this.clouds.followDate();
  }

  get #quietTicks(): number {
    return this.clouds.canSkip ? Math.min(this.clouds.quietTicks, this.clock.quietTicks) : 0;
  }

  /** Whether the cover needs no tick of its own. */
  get #coverRests(): boolean {
    return this.#cover instanceof Atmosphere || (this.#cover.dry && this.clouds.precipitation === "none");
  }

  #leaveCover(): void {
    if (!this.#coverRests && this.clock.date.season !== "summer") this.#cover = this.copy();
  }

  #coverNow(): GroundCover {
    if (this.#cover instanceof GroundCover) return this.#cover;
    const past = this.#cover.copy();
    while (past.tick < this.tick) {
      if (past.#coverRests) past.#skip(Math.min(past.#quietTicks, this.tick - past.tick - 1));
      past.#step();
    }
    this.#cover = past.#coverNow();
    return this.#cover;
  }

  #isWildfireWeather(): boolean {
    return this.#wildfires && this.clock.scorching && this.#coverNow().dry;
  }
}

import { TICK_LENGTH } from "../../engine/clock.js";
import { arch } from "../../engine/curves.js";
import { lerp } from "../../engine/math.js";
import type { WorldSettings } from "../../rules/settings.js";
import type { Tuning } from "../../rules/tuning.js";
import { PHASES, type Phase } from "../../rules/weather.js";
import { drifted, ticksWithin } from "./drift.js";
import { NOISE_HEIGHT, NOISE_STEEPNESS, noiseAt, TEMPERATURE_SLOPES } from "./noise.js";
import { dayAfter, type GameDate, progressOf, SEGMENT_LENGTH, type Segments, segmentsOf } from "./seasons.js";

export interface ClockState extends GameDate {
  readonly phase: Phase;
  /** Seconds until the phase ends. */
  readonly phaseLeft: number;
  readonly noiseTime: number;
}

/** The season's part of the air's temperature. */
export function warmthOf(date: GameDate, tuning: Tuning): number {
  const { startPoint, middlePoint, endPoint } = tuning.seasons[date.season];
  const progress = progressOf(date);
  return lerp(startPoint, endPoint, progress) + (middlePoint - (startPoint + endPoint) / 2) * arch(progress);
}

/** The part of the year that holds no chance: the date, the time of day and the air's temperature. */
export class YearClock {
  date: GameDate;
  segments: Segments;
  phase: Phase;
  phaseLeft = 0;
  noiseTime = 0;
  #warmth = 0;
  #phaseLength = 0;
  /** What the middle of this phase adds to the temperature. */
  #phaseWarmth = 0;
  readonly #settings: WorldSettings;
  readonly #tuning: Tuning;

  constructor(state: ClockState, settings: WorldSettings, tuning: Tuning) {
    const { day, season, seasonDays, daysLeft, daysIntoSeason } = state;
    this.#settings = settings;
    this.#tuning = tuning;
    this.date = { day, season, seasonDays, daysLeft, daysIntoSeason };
    this.segments = segmentsOf(this.date, settings);
    this.phase = state.phase;
    this.phaseLeft = state.phaseLeft;
    this.noiseTime = state.noiseTime;
    this.#beginPhase();
  }

  get state(): ClockState {
    const { day, season, seasonDays, daysLeft, daysIntoSeason } = this.date;
    const { phase, phaseLeft, noiseTime } = this;
    return { day, season, seasonDays, daysLeft, daysIntoSeason, phase, phaseLeft, noiseTime };
  }

  /** Seconds since dawn. */
  get time(): number {
    const passed = PHASES.slice(0, PHASES.indexOf(this.phase) + 1);
    return passed.reduce((sum, phase) => sum + this.segments[phase], 0) * SEGMENT_LENGTH - this.phaseLeft;
  }

  get temperature(): number {
    const { noise, noiseSpeed } = this.#tuning.air;
    const daily = this.#phaseWarmth * arch(1 - this.phaseLeft / this.#phaseLength);
    return this.#warmth + daily + noise * noiseAt(TEMPERATURE_SLOPES, noiseSpeed * this.noiseTime);
  }

  /** The air does not fall below this today. */
  get coldestToday(): number {
    const { nightChill, noise } = this.#tuning.air;
    return this.#warmth - nightChill - noise * NOISE_HEIGHT;
  }

  /** Whether a wildfire could start now, if the ground were dry. */
  get scorching(): boolean {
    return this.#summerDay && this.temperature > this.#tuning.wildfire.temperature;
  }

  /** For how many ticks, at least, the phase and `scorching` stay as they are. */
  get quietTicks(): number {
    const inPhase = ticksWithin(this.phaseLeft, TICK_LENGTH);
    if (!this.#summerDay) return inPhase;
    return Math.min(inPhase, this.ticksToMove(Math.abs(this.temperature - this.#tuning.wildfire.temperature)));
  }

  /** How many ticks of this phase the air takes, at least, to warm or cool by some degrees. */
  ticksToMove(degrees: number): number {
    const { noise, noiseSpeed } = this.#tuning.air;
    const fastest = (Math.abs(this.#phaseWarmth) * Math.PI) / this.#phaseLength + noise * noiseSpeed * NOISE_STEEPNESS;
    return ticksWithin(degrees, fastest * TICK_LENGTH);
  }

  /** Runs one tick. Returns whether a phase has begun. */
  step(): boolean {
    this.noiseTime = Math.fround(this.noiseTime + TICK_LENGTH);
    const left = this.phaseLeft - TICK_LENGTH;
    if (left > 0) {
      this.phaseLeft = Math.fround(left);
      return false;
    }
    do this.#nextPhase();
    while (this.segments[this.phase] === 0);
    this.#beginPhase();
    this.phaseLeft = Math.fround(this.#phaseLength + left);
    return true;
  }

  /** Runs ticks on which no phase ends. */
  skip(ticks: number): void {
    this.noiseTime = drifted(this.noiseTime, TICK_LENGTH, ticks);
    this.phaseLeft = drifted(this.phaseLeft, -TICK_LENGTH, ticks);
  }

  get #summerDay(): boolean {
    return this.phase === "day" && this.date.season === "summer";
  }

  #nextPhase(): void {
    this.phase = PHASES[PHASES.indexOf(this.phase) + 1] ?? "day";
    if (this.phase !== "day") return;
    this.date = dayAfter(this.date, this.#settings);
    this.segments = segmentsOf(this.date, this.#settings);
  }

  #beginPhase(): void {
    const { dayWarmth, nightChill } = this.#tuning.air;
    this.#warmth = warmthOf(this.date, this.#tuning);
    this.#phaseLength = this.segments[this.phase] * SEGMENT_LENGTH;
    this.#phaseWarmth = this.phase === "day" ? dayWarmth : this.phase === "night" ? -nightChill : 0;
  }
}

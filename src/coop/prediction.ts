import { TICK_LENGTH } from "../engine/clock.js";
import { clamp, type Point } from "../engine/math.js";
import { type Course, stride, Walker } from "../play/walker.js";
import type { Camper } from "./camper.js";
import { SYNC_TICKS } from "./protocol.js";

/** The most seconds by which the player is shown ahead of the master's word. */
const LONGEST_LEAD = 1;
/** Seconds in which a correction shrinks by half. */
const HALF_LIFE = 0.08;
/** A correction longer than this is a jump, and is shown as one. */
const LONGEST_GLIDE = 6;

interface Steer {
  readonly serial: number;
  /** On this predictor's clock. */
  readonly time: number;
  readonly course: Course | undefined;
}

/**
 * Where a player's own character will be once the master has heard all that they have asked. The master says how
 * long it has followed which of their courses; the rest is walked again from there, so no clocks need agree.
 */
export class Prediction {
  readonly #camper: Camper;
  /** The last course that the master has taken up, then those on their way to it. */
  #steers: Steer[] = [];
  #heard = 0;
  #now = 0;
  /** Where the master last had the character, the course that it was on, and when that was on this clock. */
  #known: { at: Point; course: Course | undefined; time: number };
  #error: Point = { x: 0, z: 0 };

  constructor(camper: Camper) {
    this.#camper = camper;
    this.#known = { at: { x: camper.entity.x, z: camper.entity.z }, course: undefined, time: 0 };
  }

  get position(): Point {
    const { x, z } = this.#replay();
    return { x: x + this.#error.x, z: z + this.#error.z };
  }

  steer(serial: number, course: Course | undefined): void {
    this.#steers.push({ serial, time: this.#now, course });
  }

  advance(seconds: number): void {
    if (!this.#camper.world.paused) this.#now += seconds;
    const left = 0.5 ** (seconds / HALF_LIFE);
    this.#error = { x: this.#error.x * left, z: this.#error.z * left };
  }

  /** Call it after each of the master's messages. */
  correct(masterTick: number): void {
    const { entity, steerSerial, steerTick } = this.#camper;
    const shown = this.position;
    const taken = this.#steers.find(({ serial }) => serial === steerSerial);
    this.#steers = this.#steers.filter(({ serial }) => serial >= steerSerial);
    const followedUntil = taken ? taken.time + (masterTick - steerTick) * TICK_LENGTH : this.#now;
    const next = this.#steers.find(({ serial }) => serial > steerSerial);
    const time = Math.max(this.#now - LONGEST_LEAD, Math.min(followedUntil, next?.time ?? this.#now));
    this.#known = { at: { x: entity.x, z: entity.z }, course: entity.find(Walker)?.course, time };
    this.#heard = steerSerial;

    const corrected = this.#replay();
    const error = { x: shown.x - corrected.x, z: shown.z - corrected.z };
    this.#error = Math.hypot(error.x, error.z) > LONGEST_GLIDE ? { x: 0, z: 0 } : error;
  }

  #replay(): Point {
    let { at, course, time } = this.#known;
    const end = Math.min(this.#now, time + LONGEST_LEAD + TICK_LENGTH * SYNC_TICKS);
    const walkUntil = (until: number) => {
      for (; course && time < until; time += TICK_LENGTH) {
        at = stride(this.#camper.world, at, course, Math.min(TICK_LENGTH, until - time));
      }
      time = until;
    };
    for (const steer of this.#steers) {
      if (steer.serial <= this.#heard) continue;
      walkUntil(clamp(steer.time, time, end));
      course = steer.course;
    }
    walkUntil(end);
    return at;
  }
}

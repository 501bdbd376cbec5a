import { Component } from "../../engine/component.js";
import { playAnimation, playSound } from "../../engine/cues.js";
import type { Point } from "../../engine/math.js";
import { FireDetector } from "./fire-detector.js";
import { Snowball } from "./snowball.js";

export type ArmPhase = "idle" | "spinUp" | "swing" | "windDown";

const BUSY = ["busy"];

/** Throws a snowball at each target that it is given. Its entity is tagged `busy` unless the arm is idle. */
export class FlingomaticArm extends Component {
  static readonly key = "flingomaticarm";
  static readonly stage = "behaviour";

  phase: ArmPhase = "idle";
  /** The tick on which the phase began. */
  since = 0;
  target: Point | undefined = undefined;

  override derivedTags(): readonly string[] {
    return this.phase === "idle" ? [] : BUSY;
  }

  throwAt(target: Point): void {
    this.guard("throwAt");
    this.target = { x: target.x, z: target.z };
    if (this.phase !== "spinUp") this.#begin(this.phase === "swing" ? "swing" : "spinUp");
  }

  override onUpdate(): void {
    const { spinUpTicks, throwTick, detectTick, swingTicks, windDownTicks } = this.world.tuning.flingomatic;
    if (this.#at("spinUp", spinUpTicks)) this.#begin("swing");
    if (this.#at("swing", throwTick)) this.#throw();
    if (this.#at("swing", detectTick)) this.entity.find(FireDetector)?.detectFire();
    if (this.#at("swing", swingTicks)) this.#begin("windDown");
    if (this.#at("windDown", windDownTicks)) this.#begin("idle");
  }

  #at(phase: ArmPhase, tick: number): boolean {
    return this.phase === phase && this.world.tick - this.since === tick;
  }

  #begin(phase: ArmPhase): void {
    this.phase = phase;
    this.since = this.world.tick;
    if (phase === "idle") this.stopUpdating();
    else this.startUpdating();
    playAnimation(this.entity, phase, phase === "idle");
  }

  #throw(): void {
    const { entity, target } = this;
    if (target) this.world.spawn("snowball", { x: entity.x, z: entity.z }).find(Snowball)?.launchAt(target);
    playSound(entity, "throw");
  }
}

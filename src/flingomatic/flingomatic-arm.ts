import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { playAnimation, playSound } from "../engine/cues.js";
import type { Point } from "../engine/math.js";
import { FireDetector } from "./fire-detector.js";
import { Snowball } from "./snowball.js";

export type ArmPhase = "idle" | "spinUp" | "swing" | "windDown";

const BUSY = ["busy"];

/** Throws a snowball at each target that it is given. Its entity is tagged `busy` unless the arm is idle. */
export class FlingomaticArm extends Component {
  static readonly key: string = "flingomaticarm";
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
    this.target = { x: finite("x", target.x), z: finite("z", target.z) };
    if (this.phase !== "spinUp") this.#begin(this.phase === "swing" ? "swing" : "spinUp");
  }

  override onUpdate(): void {
    const { world } = this.entity;
    const figures = world.tuning.flingomatic;
    const elapsed = world.currentTick - this.since;
    if (this.phase === "swing") {
      if (elapsed === figures.throwTick) this.#throw();
      if (elapsed === figures.detectTick) this.entity.find(FireDetector)?.detectFire();
      // A find has begun a new swing, and moved `since`.
      if (world.currentTick - this.since >= figures.swingTicks) this.#begin("windDown");
    } else if (this.phase === "spinUp") {
      if (elapsed >= figures.spinUpTicks) this.#begin("swing");
    } else if (elapsed >= figures.windDownTicks) {
      this.#begin("idle");
    }
  }

  #begin(phase: ArmPhase): void {
    this.phase = phase;
    this.since = this.entity.world.currentTick;
    if (phase === "idle") this.stopUpdating();
    else this.startUpdating();
    playAnimation(this.entity, phase, phase === "idle");
  }

  #throw(): void {
    const { entity, target } = this;
    if (target) entity.world.spawn("snowball", { x: entity.x, z: entity.z }).find(Snowball)?.launchAt(target);
    playSound(entity, "throw");
  }
}

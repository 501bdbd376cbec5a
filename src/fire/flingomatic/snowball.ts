import { Component } from "../../engine/component.js";
import { playSound } from "../../engine/cues.js";
import type { Entity } from "../../engine/entity.js";
import type { Point } from "../../engine/math.js";
import { Burnable } from "../burnable.js";
import { Witherable } from "../witherable.js";

const canBeSplashed = (entity: Entity) =>
  (entity.has(Burnable) || entity.has(Witherable)) && !entity.givenTags.has("player") && !entity.find(Burnable)?.burnt;

/** A flingomatic's shot. Where it lands it puts out fires, chills what was burning and protects plants. */
export class Snowball extends Component {
  static readonly key = "snowball";
  static readonly stage = "physics";

  /** Above the ground. */
  height = this.world.tuning.snowball.launchHeight;
  velocityX = 0;
  velocityUp = 0;
  velocityZ = 0;

  /** Throws it on the high arc that meets the ground at the target, or as far as it goes that way. */
  launchAt(target: Point): void {
    this.guard("launchAt");
    const { baseSpeed, extraSpeed, referenceDistance, gravity } = this.world.tuning.snowball;
    const dx = target.x - this.entity.x;
    const dz = target.z - this.entity.z;
    const distanceSquared = dx * dx + dz * dz;
    const speed = baseSpeed + (extraSpeed * distanceSquared) / (referenceDistance * referenceDistance);
    const speedSquared = speed * speed;
    // The tangent of the launch angle is rise / (gravity · distance).
    const spare = speedSquared * speedSquared - gravity * (gravity * distanceSquared - 2 * this.height * speedSquared);
    const rise = speedSquared + Math.sqrt(Math.max(0, spare));
    const scale = speed === 0 ? 0 : speed / Math.sqrt(rise * rise + gravity * gravity * distanceSquared);
    this.velocityX = gravity * dx * scale;
    this.velocityUp = rise * scale;
    this.velocityZ = gravity * dz * scale;
    this.startUpdating();
  }

  override onUpdate(dt: number): void {
    const { entity } = this;
    const { gravity, landingHeight } = this.world.tuning.snowball;
    entity.moveTo(entity.x + this.velocityX * dt, entity.z + this.velocityZ * dt);
    this.height += this.velocityUp * dt;
    this.velocityUp -= gravity * dt;
    if (this.velocityUp < 0 && this.height <= landingHeight) this.#splash();
  }

  #splash(): void {
    const { splashRadius, protectionTime, heatShare } = this.world.tuning.snowball;
    for (const entity of this.world.near(this.entity, splashRadius, canBeSplashed)) {
      entity.find(Witherable)?.protect(protectionTime);
      entity.find(Burnable)?.extinguish(heatShare);
    }
    playSound(this.entity, "splash");
    this.entity.remove();
  }
}

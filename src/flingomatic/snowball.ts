import { TICK_LENGTH } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import { playSound } from "../engine/cues.js";
import { lerp, type Point } from "../engine/math.js";
import { type Flight, flightTo, heightAfter } from "./flight.js";
import { splashZoneOf } from "./splash-zones.js";

/**
 * A flingomatic's shot. Where it lands it puts out fires, chills what was burning and protects plants.
 * Nothing can touch it in the air, so its entity waits where it will land, and `position` says where it is.
 */
export class Snowball extends Component {
  static readonly key: string = "snowball";
  static readonly stage = "physics";

  /** @internal */
  flight: Flight | undefined = undefined;
  /** @internal */
  thrownOn = 0;

  /** Where it is at the end of the present tick, and how high. */
  get position(): Point & { readonly height: number } {
    const { entity, flight, world } = this;
    if (!flight) return { x: entity.x, z: entity.z, height: world.tuning.snowball.launchHeight };
    const ticks = Math.min(flight.ticks, world.tick - this.thrownOn + 1);
    const share = ticks / flight.ticks;
    const height = Math.max(0, heightAfter(ticks, flight.climb, world.tuning.snowball));
    return { x: lerp(flight.from.x, entity.x, share), z: lerp(flight.from.z, entity.z, share), height };
  }

  /** Throws it on the high arc that meets the ground at the target, or as far as it goes that way. */
  launchAt(target: Point): void {
    this.guard("launchAt");
    const { entity } = this;
    const { world } = entity;
    const flight = flightTo({ x: entity.x, z: entity.z }, target, world.tuning.snowball);
    entity.moveTo(flight.to.x, flight.to.z);
    this.flight = flight;
    this.thrownOn = world.currentTick;
    if (flight.ticks > 1) this.after((flight.ticks - 1) * TICK_LENGTH, this.land);
    else this.land();
  }

  override onUpdate(): void {
    const { world } = this.entity;
    const { protectionTime, heatShare } = world.tuning.snowball;
    for (const { entity, plant, burnable } of splashZoneOf(this.entity)) {
      if (burnable?.state === "burnt" || entity.givenTags.has("player")) continue;
      if (plant?.attached) plant.protect(protectionTime);
      // One that a listener has just removed is idle too, and would refuse the call.
      if (burnable !== undefined && burnable.state !== "idle") burnable.extinguish(heatShare);
    }
    playSound(this.entity, "splash");
    this.entity.remove();
  }

  /** @internal The splash waits for its own stage of this tick, after the timers and the arms. */
  land(): void {
    this.startUpdating();
  }
}

import type { Position } from "../../base/points.js";
import type { Entity } from "../../engine/entity.js";
import type { Subscription, WorldEvent } from "../../engine/events.js";
import type { Simulation } from "../../engine/simulation.js";
import { Burnable } from "../../fire/burnable.js";
import type { FireCause } from "../../rules/game-events.js";

export interface Outbreak {
  readonly cause: FireCause;
  readonly at: Position;
  /** When it began. */
  readonly seconds: number;
}

/** How a thing came to catch. */
export interface Catch {
  readonly entity: Entity;
  readonly outbreak: Outbreak;
  /** The nearest thing that was burning, unless the outbreak lit this one itself. */
  readonly from: Catch | undefined;
}

/** A little over the longest range of any spread. */
const SPREAD_REACH = 10;

/** Follows each fire from its start to all that it lights. It watches the world only while something is alight. */
export class FireTracker {
  readonly starts: Record<FireCause, number> = { wildfire: 0, lightning: 0, hounds: 0 };
  /** The latest catch of each thing. */
  readonly catches = new Map<Entity, Catch>();
  readonly #world: Simulation;
  readonly #alight = new Set<Entity>();
  readonly #stopped: Entity[] = [];
  #stoppedOn = -1;
  #latest: Outbreak | undefined;
  #watch: Subscription | undefined;

  constructor(world: Simulation) {
    this.#world = world;
    world.on("firestarted", ({ cause, x, z, lit }) => {
      this.starts[cause]++;
      const outbreak = { cause, at: [x, z] as const, seconds: world.time };
      for (const entity of lit) this.#note({ entity, outbreak, from: undefined });
    });
  }

  #note(caught: Catch): void {
    this.catches.set(caught.entity, caught);
    this.#alight.add(caught.entity);
    this.#latest = caught.outbreak;
    this.#watch ??= this.#world.onAny((event) => this.#hear(event));
  }

  #hear({ name, entity }: WorldEvent): void {
    const { tick } = this.#world;
    if (name === "startsmoldering" || name === "onignite") {
      if (!this.#alight.has(entity)) this.#trace(entity);
    } else if (name === "ondestroyed") {
      if (!this.#alight.has(entity)) this.#trace(entity);
      this.#alight.delete(entity);
    } else if (name === "onextinguish" || name === "onremove") {
      this.#alight.delete(entity);
    } else if (name === "stopsmoldering" && this.#alight.has(entity)) {
      this.#stopped.push(entity);
      this.#stoppedOn = tick;
    }
    if (tick > this.#stoppedOn) this.#forgetWhatWentOut();
  }

  #trace(entity: Entity): void {
    const [source] = this.#world.near(entity, SPREAD_REACH, (other) => this.#alight.has(other) && other.hasTag("fire"));
    const from = source && this.catches.get(source);
    const outbreak = from?.outbreak ?? this.#latest;
    if (outbreak) this.#note({ entity, outbreak, from });
  }

  /** A thing stops smoldering just before it ignites too, so only a later tick shows that it went out. */
  #forgetWhatWentOut(): void {
    for (const entity of this.#stopped.splice(0)) {
      if (entity.find(Burnable)?.state === "idle") this.#alight.delete(entity);
    }
    if (this.#alight.size > 0) return;
    this.#watch?.close();
    this.#watch = undefined;
  }
}

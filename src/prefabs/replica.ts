import type { Definitions } from "../engine/definitions.js";
import type { Subscription } from "../engine/events.js";
import { Observers } from "../engine/listeners.js";
import { applyChanges } from "../engine/replication/apply-changes.js";
import type { ReplicaTransport, ReplicationMessage } from "../engine/replication/messages.js";
import { lock } from "../engine/replication/read-only.js";
import { restoreWorld } from "../engine/snapshot/restore.js";
import { World } from "./world.js";

/**
 * A world that follows a `Master`. Each message brings it up to the master's tick. Step it yourself in between
 * for smooth overlays and hangriness; nothing else moves until the master says so.
 */
export class Replica {
  #world: World | undefined;
  #masterTick = 0;
  /** Messages since the last snapshot. */
  #received = 0;
  readonly #definitions: Definitions;
  readonly #joins = new Observers<World>();
  readonly #messages: Subscription;

  /** `definitions` must have the master's own components. */
  constructor(transport: ReplicaTransport, definitions: Definitions = {}) {
    this.#definitions = definitions;
    this.#messages = transport.onMessage((message) => this.#receive(message));
  }

  /** Whether the master's snapshot has arrived. */
  get joined(): boolean {
    return this.#world !== undefined;
  }

  get world(): World {
    if (!this.#world) throw new Error("The replica has had no snapshot from its master yet. Wait for onJoin.");
    return this.#world;
  }

  /** The tick of the master's last message. */
  get masterTick(): number {
    return this.#masterTick;
  }

  /** Runs with each new world: at once if there is one, and again whenever the master sends a fresh snapshot. */
  onJoin(observer: (world: World) => void): Subscription {
    if (this.#world) observer(this.#world);
    return this.#joins.add(observer);
  }

  close(): void {
    this.#messages.close();
  }

  #receive(message: ReplicationMessage): void {
    if ("snapshot" in message) {
      this.#world = restoreWorld(message.snapshot, this.#definitions, (settings) => new World(settings, "replica"));
      this.#masterTick = this.#world.tick;
      this.#received = 0;
      for (const entity of [this.#world.root, ...this.#world.entities()]) lock(entity);
      this.#joins.notify(this.#world);
    } else if (message.again === undefined || message.again > this.#received) {
      this.#received++;
      this.#masterTick = message.tick;
      applyChanges(this.world, message);
    }
  }
}

import type { Definitions } from "../engine/definitions.js";
import type { Subscription } from "../engine/events.js";
import { Observers } from "../engine/listeners.js";
import { applyChanges } from "../engine/replication/apply-changes.js";
import type { ReplicaTransport, ReplicationMessage } from "../engine/replication/messages.js";
import { lock } from "../engine/replication/read-only.js";
import type { WorldOptions } from "../engine/simulation.js";
import { restoreWorld } from "../engine/snapshot/restore.js";
import { CoreWorld } from "./core-world.js";
import { SNAPSHOTS } from "./kits/snapshots.js";

/** A world that follows a `Master`, as the `Replica` of `emberwatch` does, with only the kits that it is given. */
export class CoreReplica<W extends CoreWorld = CoreWorld> {
  #world: W | undefined;
  #masterTick = 0;
  /** Messages since the last snapshot. */
  #received = 0;
  readonly #definitions: Definitions;
  readonly #joins = new Observers<W>();
  readonly #messages: Subscription;

  /** `definitions` must have the master's own components, and its kits. */
  constructor(transport: ReplicaTransport, definitions: Definitions = {}) {
    this.#definitions = definitions;
    this.#messages = transport.onMessage((message) => this.#receive(message));
  }

  /** Whether the master's snapshot has arrived. */
  get joined(): boolean {
    return this.#world !== undefined;
  }

  get world(): W {
    if (!this.#world) throw new Error("The replica has had no snapshot from its master yet. Wait for onJoin.");
    return this.#world;
  }

  /** The tick of the master's last message. */
  get masterTick(): number {
    return this.#masterTick;
  }

  /** Runs with each new world: at once if there is one, and again whenever the master sends a fresh snapshot. */
  onJoin(observer: (world: W) => void): Subscription {
    if (this.#world) observer(this.#world);
    return this.#joins.add(observer);
  }

  close(): void {
    this.#messages.close();
  }

  /** @internal */
  newWorld(settings: WorldOptions): W {
    return new CoreWorld({ ...settings, kits: [SNAPSHOTS, ...(settings.kits ?? [])] }, "replica") as W;
  }

  #receive(message: ReplicationMessage): void {
    if ("snapshot" in message) {
      this.#world = restoreWorld(message.snapshot, this.#definitions, (settings) => this.newWorld(settings));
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

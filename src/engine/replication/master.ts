import { whole } from "../checks.js";
import { throwGathered } from "../errors.js";
import type { Subscription } from "../events.js";
import type { Simulation } from "../simulation.js";
import { writeSnapshot } from "../snapshot/write.js";
import { Feed } from "./feed.js";
import { Journal } from "./journal.js";
import type { MasterTransport, ReplicationMessage } from "./messages.js";

export interface MasterOptions {
  /** Ticks between messages. The default is 1. */
  readonly every?: number;
  /**
   * Hears of a `send` that threw, with its transport, and of a value that no snapshot could hold. Without it, `step`
   * or `flush` throws the error once the message has gone to everyone else. Replication carries on either way.
   */
  readonly onError?: ((error: unknown, transport: MasterTransport | undefined) => void) | undefined;
}

/** Keeps replicas in step with a world. A message takes time in proportion to what has been active since the last. */
export class Master {
  readonly #world: Simulation;
  readonly #onError: MasterOptions["onError"];
  readonly #feeds = new Map<MasterTransport, Feed>();
  readonly #faults: [error: unknown, transport?: MasterTransport][] = [];
  readonly #report = (error: unknown) => void this.#faults.push([error]);
  readonly #ticks: Subscription;
  /** Kept only while a replica is connected. */
  #journal: Journal | undefined;

  constructor(world: Simulation, options: MasterOptions = {}) {
    world.assertMaster("new Master");
    const every = whole("The ticks between messages", options.every ?? 1, 1);
    this.#world = world;
    this.#onError = options.onError;
    this.#ticks = world.onTick((tick) => {
      if (tick % every === 0 && this.#journal) this.flush();
    });
  }

  /**
   * Sends a replica the world as it is, and then its changes until the subscription is closed. If that first `send`
   * throws, so does this, and the replica is not connected.
   */
  connect(transport: MasterTransport): Subscription {
    this.#world.assertBetweenTicks("connect");
    this.#enqueueChanges();
    const snapshot = this.#snapshot();
    const feed = new Feed(transport, (error) => this.#faults.push([error, transport]));
    const close = () => this.#disconnect(transport);
    this.#journal ??= new Journal(this.#world, this.#report);
    this.#feeds.get(transport)?.send();
    this.#feeds.set(transport, feed);
    try {
      transport.send(snapshot);
    } catch (error) {
      close();
      throw error;
    } finally {
      this.#send();
    }
    return { close };
  }

  /** Sends what has changed now, without waiting for a tick: after pausing, for one. */
  flush(): void {
    this.#world.assertBetweenTicks("flush");
    this.#enqueueChanges();
    this.#send();
    const faults = this.#faults.splice(0);
    if (this.#onError) for (const [error, transport] of faults) this.#onError(error, transport);
    else
      throwGathered(
        faults.map(([error]) => error),
        this.#world.tick,
      );
  }

  close(): void {
    this.#ticks.close();
    for (const transport of [...this.#feeds.keys()]) this.#disconnect(transport);
  }

  #snapshot(): ReplicationMessage {
    return { snapshot: writeSnapshot(this.#world, "replica", this.#report) };
  }

  #enqueueChanges(): void {
    const changes = this.#journal?.take();
    if (!changes) return;
    for (const feed of this.#feeds.values()) feed.enqueue(feed.needsSnapshot() ? this.#snapshot() : changes);
  }

  #send(): void {
    for (const feed of this.#feeds.values()) feed.send();
  }

  #disconnect(transport: MasterTransport): void {
    this.#feeds.get(transport)?.close();
    this.#feeds.delete(transport);
    if (this.#feeds.size > 0) return;
    this.#journal?.close();
    this.#journal = undefined;
  }
}

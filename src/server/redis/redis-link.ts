import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis, RedisOptions } from "ioredis";
import { type Log, StoreOutage } from "../room-store.js";

/** In milliseconds. */
const PROBE_PERIOD = 500;
const COMMAND_TIMEOUT = 3000;

/**
 * Every command is answered or fails within seconds. None is kept for later: ioredis would send kept commands and
 * subscriptions again with nobody to hear of their failure, and that ends the process.
 */
export const FAIL_FAST = {
  commandTimeout: COMMAND_TIMEOUT,
  connectTimeout: COMMAND_TIMEOUT,
  disconnectTimeout: 0,
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  retryStrategy: () => PROBE_PERIOD,
} satisfies RedisOptions;

/** Knows whether Redis works. Any failure begins an outage, and only a probe that succeeds ends it. */
export class RedisLink {
  readonly #connections: readonly Redis[];
  readonly #probe: () => Promise<unknown>;
  readonly #log: Log;
  #workingSince: number | undefined = performance.now();
  #hasFailed = false;
  #closed = false;

  /** `probe` must ask of Redis all that the server does: a full or read-only one still answers a PING. */
  constructor(connections: readonly Redis[], probe: () => Promise<unknown>, log: Log) {
    this.#connections = connections;
    this.#probe = probe;
    this.#log = log;
  }

  get ready(): boolean {
    return this.#workingSince !== undefined;
  }

  /** Whether there has ever been an outage. */
  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Milliseconds since the last outage, or else since the start. */
  get steadyFor(): number {
    return this.#workingSince === undefined ? 0 : performance.now() - this.#workingSince;
  }

  /** Rejects if Redis cannot be reached. One that is reached but does not work is an outage like any other. */
  async open(): Promise<void> {
    try {
      await Promise.all(this.#connections.map((connection) => once(connection, "ready")));
    } catch (error) {
      this.close();
      throw error;
    }
    for (const connection of this.#connections) {
      connection.on("error", (error) => this.failed(error));
      connection.on("close", () => this.failed(new Error("the connection closed")));
    }
    await this.#check();
    void this.#keepChecking();
  }

  /** Throws a `StoreOutage` if the command fails, and at once during an outage. */
  async run<T>(command: () => Promise<T>): Promise<T> {
    if (!this.ready) throw new StoreOutage();
    try {
      return await command();
    } catch (error) {
      this.failed(error as Error);
      throw new StoreOutage();
    }
  }

  failed(error: Error): void {
    if (!this.ready || this.#closed) return;
    this.#workingSince = undefined;
    this.#hasFailed = true;
    this.#log(`Lost Redis (${error.message}). Open rooms play on, unsaved, until it is back.`);
  }

  close(): void {
    this.#closed = true;
    for (const connection of this.#connections) connection.disconnect();
  }

  async #keepChecking(): Promise<void> {
    while (!this.#closed) {
      await sleep(PROBE_PERIOD, undefined, { ref: false });
      if (this.#connections.every(({ status }) => status === "ready")) await this.#check();
    }
  }

  async #check(): Promise<void> {
    try {
      await this.#probe();
    } catch (error) {
      this.failed(error as Error);
      // After a failover the address leads to another server, and a silent connection may never speak again.
      if (!this.#closed) for (const connection of this.#connections) connection.disconnect(true);
      return;
    }
    if (this.ready) return;
    this.#workingSince = performance.now();
    this.#log("Redis is back.");
  }
}

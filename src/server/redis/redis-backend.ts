import type { MatchMakerDriver, Presence } from "@colyseus/core";
import { RedisDriver } from "@colyseus/redis-driver";
import { RedisPresence } from "@colyseus/redis-presence";
import { Redis } from "ioredis";
import type { Backend } from "../backend.js";
import type { Log } from "../room-store.js";
import { type Fallbacks, neverRejecting } from "./never-rejecting.js";
import { FAIL_FAST, RedisLink } from "./redis-link.js";
import { RedisStore } from "./redis-store.js";

const PROBE_KEY = "emberwatch:probe";

// To Colyseus, a Redis that fails looks empty. That decides nothing: who runs a room is the store's to say.
const EMPTY_PRESENCE: Fallbacks<Presence> = { channels: [], hgetall: {}, smembers: [], sinter: [] };
const EMPTY_DRIVER: Fallbacks<MatchMakerDriver> = { query: [], findByIds: new Map() };

class LinkedPresence extends RedisPresence {
  constructor(redis: Redis) {
    super(redis);
    // The link tells of an outage once. Colyseus would print every try to connect.
    for (const connection of [redis, this.subscriber]) connection.removeAllListeners("error").on("error", () => {});
  }

  get subscriber(): Redis {
    return this.sub as Redis;
  }

  /** Proves the subscriber's connection, and makes good any subscription that has failed. */
  renewSubscriptions(): Promise<unknown> {
    const topics = this.subscriptions.eventNames().map(String);
    return topics.length > 0 ? this.sub.subscribe(...topics) : this.sub.ping();
  }

  /** The link closes the connections. Colyseus would send QUIT, and not hear if it failed. */
  override shutdown(): void {}
}

class LinkedDriver extends RedisDriver {
  readonly #redis: Redis;

  constructor(redis: Redis) {
    super(redis);
    this.#redis = redis;
  }

  /** A driver keeps a query that has failed and answers every later one with it, so each gets a new driver. */
  override query(...args: Parameters<RedisDriver["query"]>): ReturnType<RedisDriver["query"]> {
    return new RedisDriver(this.#redis).query(...args);
  }

  /** The link closes the connection. */
  override async shutdown(): Promise<void> {}
}

export async function connectToRedis(url: string, log: Log): Promise<Backend> {
  const redis = new Redis(url, FAIL_FAST);
  const presence = new LinkedPresence(redis);
  const probe = () => Promise.all([redis.set(PROBE_KEY, "", "EX", 60), presence.renewSubscriptions()]);
  const link = new RedisLink([redis, presence.subscriber], probe, log);
  await link.open().catch((error) => {
    throw new Error(`Cannot reach Redis at ${new URL(url).host}: ${error.message}`);
  });
  const failed = (error: Error) => link.failed(error);
  return {
    presence: neverRejecting<Presence>(presence, EMPTY_PRESENCE, failed),
    driver: neverRejecting<MatchMakerDriver>(new LinkedDriver(redis), EMPTY_DRIVER, failed),
    store: new RedisStore(redis, link),
  };
}

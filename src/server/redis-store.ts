import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { COOP_LIMITS } from "../coop/limits.js";
import type { RoomStore } from "./room-store.js";

/** A process that misses this many saves of a room is taken for dead. */
const LEASE = 3 * COOP_LIMITS.savePeriod * 1000;
const IDLE_TIME = COOP_LIMITS.idleTime * 1000;
/** Room keys by the time at which they expire, so that they can be counted. */
const INDEX = "emberwatch:rooms";

// A room is a hash of its `text`, its `owner` and the end of the owner's `lease`. Times are Redis's own.
const PRELUDE = `
  local room, index, me = KEYS[1], KEYS[2], ARGV[1]
  local time = redis.call("TIME")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local owner = redis.call("HGET", room, "owner")`;

const SCRIPTS = {
  count: `
    redis.call("ZREMRANGEBYSCORE", index, 0, now)
    return redis.call("ZCARD", index)`,
  claim: `
    if redis.call("EXISTS", room) == 0 then return "missing" end
    if owner ~= me and (tonumber(redis.call("HGET", room, "lease")) or 0) > now then return "taken" end
    redis.call("HSET", room, "owner", me, "lease", now + ${LEASE})
    return { redis.call("HGET", room, "text") or "" }`,
  save: `
    if owner and owner ~= me then return 0 end
    redis.call("HSET", room, "owner", me, "lease", now + ${LEASE}, "text", ARGV[2])
    redis.call("PEXPIRE", room, ${IDLE_TIME})
    redis.call("ZADD", index, now + ${IDLE_TIME}, room)
    return 1`,
  release: `if owner == me then redis.call("HSET", room, "lease", 0) end`,
};

const keyOf = (id: string) => `emberwatch:room:${id}`;

/** Keeps rooms in Redis, and sees to it that only one process at a time runs and saves each. */
export class RedisStore implements RoomStore {
  readonly #redis: Redis;
  readonly #me = randomUUID();

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  get ready(): boolean {
    return this.#redis.status === "ready";
  }

  async count(): Promise<number> {
    return (await this.#run("count", "")) as number;
  }

  async claim(id: string): Promise<{ text: string } | "missing" | "taken"> {
    const reply = (await this.#run("claim", id)) as [text: string] | "missing" | "taken";
    return typeof reply === "string" ? reply : { text: reply[0] };
  }

  async save(id: string, text: string): Promise<boolean> {
    return (await this.#run("save", id, text)) === 1;
  }

  async release(id: string): Promise<void> {
    await this.#run("release", id);
  }

  async setAside(id: string): Promise<string> {
    const place = `emberwatch:damaged:${id}:${Date.now()}`;
    await this.#redis.multi().rename(keyOf(id), place).persist(place).zrem(INDEX, keyOf(id)).exec();
    return `the Redis key ${place}`;
  }

  close(): void {
    this.#redis.disconnect();
  }

  #run(script: keyof typeof SCRIPTS, id: string, text = ""): Promise<unknown> {
    return this.#redis.eval(`${PRELUDE}\n${SCRIPTS[script]}`, 2, keyOf(id), INDEX, this.#me, text);
  }
}

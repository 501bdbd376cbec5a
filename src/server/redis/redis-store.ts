import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { COOP_LIMITS } from "../../coop/limits.js";
import type { RoomStore } from "../room-store.js";
import type { RedisLink } from "./redis-link.js";

/** A process that misses this many saves of a room is taken for dead. */
const LEASE = 3 * COOP_LIMITS.savePeriod * 1000;
const IDLE_TIME = COOP_LIMITS.idleTime * 1000;
/** Room keys by the time at which they expire, so that they can be counted. */
const INDEX = "emberwatch:rooms";

// A room is a hash of its `text`, its `owner`, the end of the owner's `lease` (0 once released), and the `turn`,
// which counts claims: a Redis that comes back with old data names an old owner, and the later turn outranks it.
// Times are Redis's own.
const PRELUDE = `
  local room, index, me = KEYS[1], KEYS[2], ARGV[1]
  local time = redis.call("TIME")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local owner = redis.call("HGET", room, "owner")
  local turn = tonumber(redis.call("HGET", room, "turn")) or 0`;

const SCRIPTS = {
  count: `
    redis.call("ZREMRANGEBYSCORE", index, 0, now)
    return redis.call("ZCARD", index)`,
  claim: `
    if redis.call("EXISTS", room) == 0 then return "missing" end
    local lease, trustLapse = tonumber(redis.call("HGET", room, "lease")) or 0, ARGV[2] == "true"
    if owner ~= me and lease > 0 and (lease > now or not trustLapse) then return "taken" end
    redis.call("HSET", room, "owner", me, "lease", now + ${LEASE}, "turn", turn + 1)
    return { redis.call("HGET", room, "text") or "", turn + 1 }`,
  save: `
    if owner and owner ~= me and turn >= tonumber(ARGV[3]) then return 0 end
    redis.call("HSET", room, "owner", me, "lease", now + ${LEASE}, "text", ARGV[2], "turn", ARGV[3])
    redis.call("PEXPIRE", room, ${IDLE_TIME})
    redis.call("ZADD", index, now + ${IDLE_TIME}, room)
    return 1`,
  release: `if owner == me then redis.call("HSET", room, "lease", 0) end`,
};

const keyOf = (id: string) => `emberwatch:room:${id}`;

/** Keeps rooms in Redis, and sees to it that only one process at a time runs and saves each. */
export class RedisStore implements RoomStore {
  readonly #redis: Redis;
  readonly #link: RedisLink;
  readonly #me = randomUUID();
  /** Of the rooms that this process has claimed. A new room's is 0. */
  readonly #turns = new Map<string, number>();

  constructor(redis: Redis, link: RedisLink) {
    this.#redis = redis;
    this.#link = link;
  }

  get ready(): boolean {
    return this.#link.ready;
  }

  async count(): Promise<number> {
    return (await this.#run("count", "")) as number;
  }

  /**
   * An outage lets every lease run out, and may lose data, while the rooms play on. So nothing is claimed until their
   * processes have had a lease's time to save them. A new process may have just missed one, and doubts lapsed leases.
   */
  async claim(id: string): Promise<{ text: string } | "missing" | "taken"> {
    const settled = this.#link.steadyFor >= LEASE;
    if (!settled && this.#link.hasFailed) return "taken";
    const reply = (await this.#run("claim", id, `${settled}`)) as [text: string, turn: number] | "missing" | "taken";
    if (typeof reply === "string") return reply;
    this.#turns.set(id, reply[1]);
    return { text: reply[0] };
  }

  async save(id: string, text: string): Promise<boolean> {
    return (await this.#run("save", id, text, this.#turns.get(id) ?? 0)) === 1;
  }

  async release(id: string): Promise<void> {
    this.#turns.delete(id);
    // A lease that cannot be given back runs out.
    await this.#run("release", id).catch(() => {});
  }

  async setAside(id: string): Promise<string> {
    const place = `emberwatch:damaged:${id}:${Date.now()}`;
    await this.#link.run(() =>
      this.#redis.multi().rename(keyOf(id), place).persist(place).zrem(INDEX, keyOf(id)).exec(),
    );
    return `the Redis key ${place}`;
  }

  close(): void {
    this.#link.close();
  }

  #run(script: keyof typeof SCRIPTS, id: string, ...args: (string | number)[]): Promise<unknown> {
    const source = `${PRELUDE}\n${SCRIPTS[script]}`;
    return this.#link.run(() => this.#redis.eval(source, 2, keyOf(id), INDEX, this.#me, ...args));
  }
}

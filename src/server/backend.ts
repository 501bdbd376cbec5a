import { LocalDriver, LocalPresence, type MatchMakerDriver, type Presence } from "@colyseus/core";
import { FolderStore } from "./folder-store.js";
import { RedisStore } from "./redis-store.js";
import type { Log, RoomStore } from "./room-store.js";

/** How a process keeps its rooms, and finds those of others. */
export interface Backend {
  readonly presence: Presence;
  readonly driver: MatchMakerDriver;
  readonly store: RoomStore;
}

export async function folderBackend(folder: string, log: Log): Promise<Backend> {
  const store = await FolderStore.open(folder, log).catch((error) => {
    throw new Error(`Cannot keep rooms in ${folder}: ${error.message}`);
  });
  return { presence: new LocalPresence(), driver: new LocalDriver(), store };
}

export async function redisBackend(url: string, log: Log): Promise<Backend> {
  const [{ Redis }, { RedisPresence }, { RedisDriver }] = await Promise.all([
    import("ioredis"),
    import("@colyseus/redis-presence"),
    import("@colyseus/redis-driver"),
  ]);
  // Commands wait out an outage. Colyseus leaves some unawaited, and their failure would end the process.
  const redis = new Redis(url, { maxRetriesPerRequest: null });
  try {
    await new Promise((resolve, reject) => redis.once("ready", resolve).once("error", reject));
  } catch (error) {
    redis.disconnect();
    throw new Error(`Cannot reach Redis at ${new URL(url).host}: ${(error as Error).message}`);
  }
  let reported = false;
  redis.on("error", (error) => {
    if (!reported) log(`Lost Redis (${error.message}). Open rooms play on, unsaved, until it is back.`);
    reported = true;
  });
  redis.on("ready", () => {
    if (reported) log("Redis is back.");
    reported = false;
  });
  const connection = () => redis.duplicate().on("error", () => {});
  return {
    presence: new RedisPresence(connection()),
    driver: new RedisDriver(connection()),
    store: new RedisStore(redis),
  };
}

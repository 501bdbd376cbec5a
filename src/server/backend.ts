import { LocalDriver, LocalPresence, type MatchMakerDriver, type Presence } from "@colyseus/core";
import { FolderStore } from "./folder-store.js";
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

/** Loaded on demand, since its packages need not be installed. */
export async function redisBackend(url: string, log: Log): Promise<Backend> {
  return (await import("./redis/redis-backend.js")).connectToRedis(url, log);
}

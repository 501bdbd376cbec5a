import type { StoredFile } from "./containers/stored-file.js";
import { fields, LEAF, stringAt } from "./lua/values.js";
import { readSaveTable } from "./read-table.js";
import { SaveError } from "./save-error.js";
import type { Cluster, Session, Shard } from "./world-layout.js";

// Which of a folder's clusters, of a cluster's shards and of a shard's sessions a player means.

/** Copying a folder stamps all its files within about this many milliseconds. */
const SAME_SITTING = 10 * 60 * 1000;
/** Of a cluster with more shards than this, no settings are read. */
const MOST_SHARDS = 12;

/** The best first. `other` is a mod's map or a copy, and an `archive` is a zip that may hold anything. */
const ROLES = ["master", "surface", "other", "caves", "archive"] as const;
export type Role = (typeof ROLES)[number];

export function roleByName({ name, zip }: Shard): Role {
  if (name === "" || name === "master" || name === "client_save") return "master";
  if (/^(forest|overworld|surface)$/.test(name)) return "surface";
  if (/^caves?\d*$/.test(name)) return "caves";
  return zip ? "archive" : "other";
}

const highestNumber = (sessions: readonly Session[]) =>
  sessions.reduce((highest, { saves }) => Math.max(highest, Number(saves[0]?.path.slice(-10))), 0);

/** Compares by when each was last written. All that were written in the last sitting are equal. */
function byAge(all: readonly { modified: number }[]): (a: { modified: number }, b: { modified: number }) => number {
  const latest = all.reduce((time, { modified }) => Math.max(time, modified), 0);
  const age = (modified: number) => Math.max(SAME_SITTING, latest - modified);
  return (a, b) => age(a.modified) - age(b.modified);
}

/** The last saved first. What lies inside a world's own folder is a backup, and is left out. */
export function clustersInOrder(clusters: readonly Cluster[]): Cluster[] {
  const worlds = new Set(clusters.filter(hasMaster).map(({ path }) => path));
  const isBackup = ({ path }: Cluster) =>
    path.split("/").some((_, depth, folders) => path !== "" && worlds.has(folders.slice(0, depth).join("/")));
  return clusters
    .filter((cluster) => !isBackup(cluster))
    .sort((a, b) => Number(isOnlyArchives(a)) - Number(isOnlyArchives(b)) || b.modified - a.modified);
}

const hasMaster = ({ shards }: Cluster) => shards.some((shard) => roleByName(shard) === "master");

export const isOnlyArchives = ({ shards }: Cluster): boolean =>
  shards.every((shard) => roleByName(shard) === "archive");

/** The master first. A dedicated server may call it anything, and then its `server.ini` tells. */
export function shardsInOrder(cluster: Cluster): (Shard & { role: Role })[] {
  const askSettings = !hasMaster(cluster) && cluster.shards.length <= MOST_SHARDS;
  const newerFirst = byAge(cluster.shards);
  return cluster.shards
    .map((shard) => ({ ...shard, role: askSettings && saysMaster(shard.settings) ? "master" : roleByName(shard) }))
    .sort(
      (a, b) =>
        ROLES.indexOf(a.role) - ROLES.indexOf(b.role) ||
        Number(b.name === "") - Number(a.name === "") ||
        newerFirst(a, b) ||
        highestNumber(b.sessions) - highestNumber(a.sessions),
    );
}

export interface LikelySession extends Session {
  /** Why it may not be the live one. */
  readonly doubt?: string | undefined;
}

/**
 * The session that `shardindex` names, alone: a regenerated world starts its numbers again beside the old one's.
 * Failing that, all of them, the last written first.
 */
export function sessionsInOrder({ sessions, index }: Shard): LikelySession[] {
  const liveId = liveSessionId(index);
  const live = sessions.find(({ id }) => id.toLowerCase() === liveId);
  if (live) return [live];
  const newerFirst = byAge(sessions);
  const sorted = [...sessions].sort((a, b) => newerFirst(a, b) || highestNumber([b]) - highestNumber([a]));
  return sorted.map((session, place) => {
    const rival = sorted[place + 1];
    if (liveId && session.id !== "") return { ...session, doubt: LIVE_ONE_MISSING };
    return rival && newerFirst(session, rival) === 0 ? { ...session, doubt: NO_INDEX } : session;
  });
}

const LIVE_ONE_MISSING =
  "The session that shardindex names has no save here, so this one may be of an earlier world. Save in the game, and try again.";
const NO_INDEX =
  "There are several sessions, and no sound shardindex says which is live. If this is an earlier world, choose the right session's folder.";

/** Only the id is taken: the file also holds the server's name and password. */
function liveSessionId(index: StoredFile | undefined): string | undefined {
  const table = unlessBroken(index, (bytes) => readSaveTable(bytes, fields({ session_id: LEAF })));
  return stringAt(table, "session_id")?.toLowerCase();
}

const saysMaster = (settings: StoredFile | undefined) =>
  unlessBroken(settings, (bytes) =>
    // Without its NULs, ASCII in UTF-16 reads as itself.
    /^[ \t]*is_master[ \t]*=[ \t"]*true/im.test(
      new TextDecoder().decode(bytes.subarray(0, 2 ** 16)).replaceAll("\0", ""),
    ),
  );

function unlessBroken<T>(file: StoredFile | undefined, read: (bytes: Uint8Array) => T): T | undefined {
  try {
    return file && read(file.read());
  } catch (error) {
    if (error instanceof SaveError) return undefined;
    throw error;
  }
}

import type { StoredFile } from "./containers/stored-file.js";

/** One folder of numbered saves: the life of one generated world. */
export interface Session {
  /** The folder's own name. */
  readonly id: string;
  /** The highest number first. */
  readonly saves: readonly StoredFile[];
  readonly modified: number;
}

/** One map of a cluster, such as its surface or its caves: a folder of sessions, or a zip of such a folder. */
export interface Shard {
  readonly path: string;
  /** In lower case, and without `.zip`. Empty for the folder that was given. */
  readonly name: string;
  readonly modified: number;
  readonly sessions: readonly Session[];
  readonly zip?: StoredFile;
  /** `shardindex`, which names the live session. */
  readonly index?: StoredFile;
  /** `server.ini`, which says whether this is the master shard. */
  readonly settings?: StoredFile;
}

/** What a player calls a world. */
export interface Cluster {
  /** Empty for the folder that was given. */
  readonly path: string;
  readonly modified: number;
  readonly shards: readonly Shard[];
}

/** Ten digits, and not in one of the players' folders inside a session's. */
export const isWorldPath = (path: string): boolean =>
  /(^|\/)\d{10}$/.test(path) && !/(^|\/)(session\/[^/]+|[\da-f]{16})\/[^/]+\/\d{10}$/i.test(path);

/** macOS puts a `._` file beside each that it copies. */
const isZipPath = (path: string) => /(^|\/)(?!\._)[^/]+\.zip$/i.test(path);

/** Whether a file can have a part in the choice of a save. No other file of a folder need be listed. */
export const bearsOnWorld = (path: string): boolean =>
  isWorldPath(path) || isZipPath(path) || /(^|\/)(shardindex|server\.ini|cluster\.ini)$/i.test(path);

const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);
export const within = (folder: string, path: string): string => (folder === "" ? path : `${folder}/${path}`);

const latest = (items: readonly { modified: number }[]) =>
  items.reduce((time, { modified }) => Math.max(time, modified), 0);

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

/** `SHARD/save/session/ID`, or as much of its end as is there. Any other folder of saves is a shard by itself. */
const shardOf = (session: string) => session.replace(/(^|\/)((save\/)?session\/[^/]+|[\da-f]{16})$/i, "");

/** `client_save` is a world with one shard, and lies among the clusters. */
const clusterOf = ({ name, path }: Shard) => (name === "client_save" ? path : parentOf(path));

/** Sorts files into worlds by their paths alone. The result does not depend on the order of `files`. */
export function clustersIn(files: readonly StoredFile[]): Cluster[] {
  const sorted = [...files].sort((a, b) => Number(a.path < b.path) - Number(a.path > b.path));
  const byPath = new Map(sorted.map((file) => [file.path.toLowerCase(), file]));
  const fileAt = (folder: string, path: string) => byPath.get(within(folder, path).toLowerCase());

  const saves = sorted.filter(({ path }) => isWorldPath(path));
  const folders = groupBy(saves, ({ path }) => shardOf(parentOf(path))).map(([path, saves]): Shard => {
    const sessions = groupBy(saves, (save) => parentOf(save.path));
    return {
      path,
      name: nameOf(path).toLowerCase(),
      modified: latest(saves),
      sessions: sessions.map(([folder, saves]) => ({ id: nameOf(folder), saves, modified: latest(saves) })),
      index: fileAt(path, "save/shardindex") ?? fileAt(path, "shardindex"),
      settings: fileAt(path, "server.ini"),
    };
  });
  const zips = sorted
    .filter(({ path }) => isZipPath(path))
    .map((zip): Shard => {
      const name = nameOf(zip.path).slice(0, -".zip".length).toLowerCase();
      return { path: zip.path, name, modified: zip.modified, sessions: [], zip };
    });
  return groupBy([...folders, ...zips], clusterOf).map(([path, shards]) => ({
    path,
    modified: latest(shards),
    shards,
  }));
}

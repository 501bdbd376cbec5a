import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { StoredFile } from "../containers/stored-file.js";
import { checkSize } from "../limits.js";
import { SaveError } from "../save-error.js";

/** From `Klei` down to a session's folder: game, account, `CloudSaves`, cluster, shard, `save`, `session`, its id. */
const DEEPEST = 8;

/** The files under `folder` whose relative paths are `wanted`. Links are followed, but not back up or round and round. */
export function filesUnder(folder: string, wanted: (path: string) => boolean, depth = DEEPEST): StoredFile[] {
  const followed = new Set<string>();

  function isWorthFollowing(parent: string, name: string): boolean {
    const target = realPathOf(join(parent, name));
    // Two names for one folder are both kept, since a world is asked for by its name.
    const link = join(target, name);
    const leadsUp = [folder, parent].some((from) => join(realPathOf(from), sep).startsWith(join(target, sep)));
    if (leadsUp || followed.has(link)) return false;
    followed.add(link);
    return true;
  }

  function walk(prefix: string, levelsLeft: number): StoredFile[] {
    const parent = join(folder, prefix);
    return entriesOf(parent).flatMap((entry) => {
      const path = prefix + entry.name;
      const place = join(parent, entry.name);
      // Windows lists a junction as a link, and may list what OneDrive keeps as one too.
      if (entry.isDirectory() || (entry.isSymbolicLink() && statsOf(place)?.isDirectory())) {
        const enter = levelsLeft > 0 && (entry.isDirectory() || isWorthFollowing(parent, entry.name));
        return enter ? walk(`${path}/`, levelsLeft - 1) : [];
      }
      const stats = wanted(path) ? statsOf(place) : undefined;
      return stats?.isFile() ? [{ path, modified: stats.mtimeMs, read: () => readWithinLimit(place) }] : [];
    });
  }

  return walk("", depth);
}

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** A folder that is missing or closed to us holds nothing. */
export const entriesOf = (folder: string): Dirent[] => orElse(() => readdirSync(folder, { withFileTypes: true }), []);

export const realPathOf = (path: string): string => orElse(() => realpathSync.native(path), path);

export const textOf = (file: string): string => orElse(() => readFileSync(file, "utf8"), "");

const statsOf = (path: string) => orElse<Stats | undefined>(() => statSync(path), undefined);

export function readWithinLimit(path: string): Uint8Array {
  checkSize(statsOf(path)?.size ?? 0);
  try {
    return readFileSync(path);
  } catch (error) {
    throw unreadable("file", error);
  }
}

/** Throws for a folder that is closed to us, as Documents is on macOS until the terminal is let in. */
export function checkListable(folder: string): void {
  try {
    readdirSync(folder);
  } catch (error) {
    throw unreadable("folder", error);
  }
}

const unreadable = (what: string, error: unknown) =>
  new SaveError("unreadable", `The ${what} cannot be opened (${(error as NodeJS.ErrnoException).code}).`);

import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { StoredFile } from "../containers/stored-file.js";
import { checkSize } from "../limits.js";
import { SaveError } from "../save-error.js";

/** From the game's own folder down to a session's: account, cluster, shard, `save`, `session`, its id. */
const DEEPEST = 6;

/** The files under `folder` whose relative paths are `wanted`. Links to folders are not followed. */
export function filesUnder(folder: string, wanted: (path: string) => boolean, depth = DEEPEST): StoredFile[] {
  const walk = (prefix: string, levelsLeft: number): StoredFile[] =>
    entriesOf(join(folder, prefix)).flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory()) return levelsLeft > 0 ? walk(`${path}/`, levelsLeft - 1) : [];
      const stats = wanted(path) ? statSync(join(folder, path), { throwIfNoEntry: false }) : undefined;
      if (!stats?.isFile()) return [];
      return [{ path, modified: stats.mtimeMs, read: () => readWithinLimit(join(folder, path)) }];
    });
  return walk("", depth);
}

/** A folder that is missing or closed to us holds nothing. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function readWithinLimit(path: string): Uint8Array {
  checkSize(statSync(path).size);
  try {
    return readFileSync(path);
  } catch (error) {
    throw new SaveError("unreadable", `The file cannot be opened (${(error as NodeJS.ErrnoException).code}).`);
  }
}

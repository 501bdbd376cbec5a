import { basename, dirname, join } from "node:path";
import { isWorldPath } from "../world-layout.js";
import { entriesOf } from "./files.js";

/** What one world's folder holds and no other folder does, as paths in any letter case. */
const MARKS = [["cluster.ini"], ["save", "session"], ["save", "shardindex"], ["master", "save", "session"]];

/** The outermost folder of one world that `folder` is, or lies in. */
export function worldFolderAround(folder: string): string | undefined {
  const outer = dirname(folder) === folder ? undefined : worldFolderAround(dirname(folder));
  return outer ?? (isWorldFolder(folder) ? folder : undefined);
}

/** A save or a zip that lies loose, as among downloads, does not make its folder a world's. */
function isWorldFolder(folder: string): boolean {
  if (MARKS.some((mark) => holds(folder, mark))) return true;
  if (/^cloudsaves$/i.test(basename(dirname(folder)))) return true;
  const isNamedLikeOne = /^([\da-f]{16}|cluster_\d+)$/i.test(basename(folder));
  return isNamedLikeOne && entriesOf(folder).some(({ name }) => isWorldPath(name) || /^master\.zip$/i.test(name));
}

function holds(folder: string, [first, ...rest]: readonly string[]): boolean {
  if (first === undefined) return true;
  return entriesOf(folder).some(({ name }) => name.toLowerCase() === first && holds(join(folder, name), rest));
}

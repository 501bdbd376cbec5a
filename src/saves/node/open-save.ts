import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { StoredFile } from "../containers/stored-file.js";
import { type OpenedSave, readFolder, readSave } from "../newest-save.js";
import { SaveError } from "../save-error.js";
import { bearsOnWorld, isWorldPath } from "../world-layout.js";
import { checkListable, filesUnder, readWithinLimit, realPathOf } from "./files.js";

/**
 * Reads a save file, a cloud zip, or the newest save of the live world under a folder. It only ever reads.
 * The `SaveError` for a broken file names the newest good save beside it.
 * `contents` spares reading a file that has been read already.
 */
export function openSave(path: string, contents?: Uint8Array): OpenedSave {
  if (statSync(path).isDirectory()) {
    checkListable(path);
    return readFolder([...filesUnder(path, bearsOnWorld), ...indexAbove(path)]);
  }
  try {
    return readSave(contents ?? readWithinLimit(path));
  } catch (error) {
    if (!(error instanceof SaveError) || error.fault === "over-limit") throw error;
    throw new SaveError(error.fault, error.message + goodSaveBeside(path));
  }
}

/** A shard's `session` folder has its index beside it, not in it. */
function indexAbove(folder: string): StoredFile[] {
  const real = realPathOf(folder);
  if (basename(real).toLowerCase() !== "session") return [];
  return filesUnder(dirname(real), (name) => name.toLowerCase() === "shardindex", 0);
}

function goodSaveBeside(path: string): string {
  const folder = dirname(path);
  try {
    const { picked, world } = readFolder(filesUnder(folder, isWorldPath, 0));
    return ` The newest good save beside it is ${join(folder, picked)} (day ${world.day}).`;
  } catch {
    return "";
  }
}

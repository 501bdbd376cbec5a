import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWorldPath, type OpenedSave, readNewest, readSave } from "../newest-save.js";
import { SaveError } from "../save-error.js";
import { filesUnder, readWithinLimit } from "./files.js";

/**
 * Reads a save file, a cloud zip, or the newest surface save under a folder. It only ever reads.
 * The `SaveError` for a broken file names the newest good save beside it.
 * `contents` spares reading a file that has been read already.
 */
export function openSave(path: string, contents?: Uint8Array): OpenedSave {
  if (statSync(path).isDirectory()) {
    const here = filesUnder(path, isWorldPath, 0);
    // Below a folder of worlds there are only players' files.
    return readNewest(here.length > 0 ? here : filesUnder(path, isWorldPath), "folder");
  }
  try {
    return readSave(contents ?? readWithinLimit(path));
  } catch (error) {
    if (!(error instanceof SaveError) || error.fault === "over-limit") throw error;
    throw new SaveError(error.fault, error.message + goodSaveBeside(path));
  }
}

function goodSaveBeside(path: string): string {
  const folder = dirname(path);
  try {
    const { picked, world } = readNewest(filesUnder(folder, isWorldPath, 0), "folder");
    return ` The newest good save beside it is ${join(folder, picked)} (day ${world.day}).`;
  } catch {
    return "";
  }
}

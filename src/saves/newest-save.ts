import type { StoredFile } from "./containers/stored-file.js";
import { isZip, zipEntries } from "./containers/zip.js";
import { checkSize } from "./limits.js";
import { notASave, SaveError } from "./save-error.js";
import { readWorld, type SavedWorld } from "./saved-world.js";

export interface OpenedSave {
  readonly world: SavedWorld;
  /** Which file of a zip or a folder was read. */
  readonly picked?: string;
}

/** The game keeps six saves of a world; trying many more would let a zip of broken ones take minutes. */
const MOST_TRIED = 12;
/** Copying a folder stamps all its files within about this many milliseconds. */
const SAME_SITTING = 10 * 60 * 1000;

/** Ten digits, and not in one of the players' folders inside a session's. */
export const isWorldPath = (path: string): boolean =>
  /(^|\/)\d{10}$/.test(path) && !/(^|\/)(session\/[^/]+|[\da-f]{16})\/[^/]+\/\d{10}$/i.test(path);

const folderOf = (path: string) => path.slice(0, -10);

/** Tells a save, sound or broken, from a scenario by its first bytes. */
export function looksLikeSave(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/(?<!^)\0/g, "");
  return (
    isZip(bytes) ||
    /^(\0+$|([^\w#-]|--.*\n)*(KLEI|return|local|savedata|tablefunctions)\b)/.test(head.replaceAll("\r", ""))
  );
}

/** Reads a save in any container; from a zip, its newest good surface save. Throws a `SaveError`. */
export function readSave(bytes: Uint8Array): OpenedSave {
  checkSize(bytes.length);
  return isZip(bytes) ? readNewest(zipEntries(bytes), "zip") : { world: readWorld(bytes) };
}

/** The newest surface world among `files` that can be read. Newer ones that cannot are named in its notes. */
export function readNewest(files: readonly StoredFile[], holder: "zip" | "folder"): Required<OpenedSave> {
  const failures: { path: string; error: SaveError }[] = [];
  const caves = new Set<string>();
  for (const file of newestFirst(files)) {
    if (caves.has(folderOf(file.path))) continue;
    if (failures.length + caves.size >= MOST_TRIED) break;
    const path = file.path.replace(/KU_[\w-]+/g, "…");
    try {
      const world = readWorld(file.read());
      if (world.caves) {
        caves.add(folderOf(file.path));
        continue;
      }
      const skipped = failures.map((failure) => `Passed over the newer ${failure.path}. ${failure.error.message}`);
      return { world: { ...world, notes: [...skipped, ...world.notes] }, picked: path };
    } catch (error) {
      if (!(error instanceof SaveError)) throw error;
      failures.push({ path, error });
      if (error.fault === "over-limit") break;
    }
  }
  const [newest] = failures;
  if (newest) throw new SaveError(newest.error.fault, `${newest.path}: ${newest.error.message}`);
  throw notASave(
    caves.size > 0
      ? `the ${holder} holds only caves, and the surface is in the cluster's Master folder`
      : `the ${holder} holds no file like save/session/…/0000000001`,
  );
}

/**
 * Numbers count up within one world, but a regenerated world starts again in a new folder beside the old, so
 * folders last written long before the rest come after them. Folders named for caves come last.
 */
function newestFirst(files: readonly StoredFile[]): StoredFile[] {
  const worlds = files.filter(({ path }) => isWorldPath(path));
  const inCaves = (path: string) => /(^|\/)caves?\d*\//i.test(path);
  const written = new Map<string, number>();
  let latest = 0;
  for (const { path, modified } of worlds) {
    written.set(folderOf(path), Math.max(modified, written.get(folderOf(path)) ?? 0));
    if (!inCaves(path)) latest = Math.max(latest, modified);
  }
  const age = (path: string) => Math.max(SAME_SITTING, latest - (written.get(folderOf(path)) ?? 0));
  return worlds.sort(
    ({ path: a }, { path: b }) =>
      Number(inCaves(a)) - Number(inCaves(b)) || age(a) - age(b) || Number(b.slice(-10)) - Number(a.slice(-10)),
  );
}

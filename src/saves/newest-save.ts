import type { StoredFile } from "./containers/stored-file.js";
import { isZip, zipEntries } from "./containers/zip.js";
import { checkSize } from "./limits.js";
import { clustersInOrder, isOnlyArchives, sessionsInOrder, shardsInOrder } from "./live-world.js";
import { notASave, SaveError } from "./save-error.js";
import { readWorld, type SavedWorld } from "./saved-world.js";
import { type Cluster, clustersIn, type Session, type Shard, within } from "./world-layout.js";

export { isWorldPath } from "./world-layout.js";

export interface OpenedSave {
  readonly world: SavedWorld;
  /** Which file of a zip or a folder was read. */
  readonly picked?: string;
}

type Picked = Required<OpenedSave>;

/** The game keeps six saves of a world; trying many more would let a zip of broken ones take minutes. */
const MOST_TRIED = 12;
/** A cloud world's zips may lie in a zip of its folder. */
const DEEPEST_ZIP = 2;

/** Tells a save, sound or broken, from a scenario by its first bytes. */
export function looksLikeSave(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/(?<!^)\0/g, "");
  return (
    isZip(bytes) ||
    /^(\0+$|([^\w#-]|--.*\n)*(KLEI|return|local|savedata|tablefunctions)\b)/.test(head.replaceAll("\r", ""))
  );
}

/** Reads a save in any container; from a zip, the save that `readFolder` would pick. Throws a `SaveError`. */
export function readSave(bytes: Uint8Array): OpenedSave {
  checkSize(bytes.length);
  return isZip(bytes) ? new Search().pick(zipEntries(bytes), "zip") : { world: readWorld(bytes) };
}

/**
 * Reads the newest sound save of a folder's live world: its surface, or its caves if it has nothing else. The paths
 * are relative to the folder. Only the few files that the choice needs are read. Whatever was passed over, and any
 * doubt about the choice, is in the world's notes. Throws a `SaveError`.
 */
export function readFolder(files: readonly StoredFile[]): Picked {
  return new Search().pick(files, "folder");
}

const withoutAccounts = (path: string) => path.replace(/KU_[\w-]+/g, "…");

function noting(found: Picked, notes: readonly (string | undefined)[]): Picked {
  const all = [...notes.filter((note) => note !== undefined), ...found.world.notes];
  return { ...found, world: { ...found.world, notes: all } };
}

/** One walk through a folder's saves, the likeliest first. Each step gives the surface world that it finds, if any. */
class Search {
  readonly #failures: { path: string; error: SaveError }[] = [];
  /** The zips that the walk is inside, the outermost first. */
  readonly #zips: string[] = [];
  #triesLeft = MOST_TRIED;
  #caves: Picked | undefined;

  pick(files: readonly StoredFile[], holder: "zip" | "folder"): Picked {
    const surface = this.#inFiles(files, holder === "zip" ? DEEPEST_ZIP - 1 : DEEPEST_ZIP);
    if (surface) return noting(surface, this.#passOver(0));
    const [first] = this.#failures;
    if (first) throw new SaveError(first.error.fault, `${first.path}: ${first.error.message}`);
    if (this.#caves) return this.#caves;
    if (this.#triesLeft <= 0)
      throw notASave(`the first ${MOST_TRIED} zips in the ${holder} hold none, so choose the right zip`);
    throw notASave(`the ${holder} holds no file like save/session/…/0000000001, and no Master.zip with one`);
  }

  #inFiles(files: readonly StoredFile[], zipsLeft: number): Picked | undefined {
    const clusters = clustersInOrder(clustersIn(files));
    const worlds = clusters.filter((cluster) => !isOnlyArchives(cluster)).length;
    for (const cluster of clusters) {
      const found = this.#inCluster(cluster, zipsLeft);
      if (!found) continue;
      const choice = `There are ${worlds} worlds here, and the last saved was read. For another, choose its own folder.`;
      return worlds > 1 ? noting(found, [choice]) : found;
    }
    return undefined;
  }

  #inCluster(cluster: Cluster, zipsLeft: number): Picked | undefined {
    const shards = shardsInOrder(cluster);
    let masterIsBroken = false;
    for (const [place, shard] of shards.entries()) {
      // Another shard is another map, and cannot stand in for the master.
      if (this.#triesLeft <= 0 || (masterIsBroken && shard.role !== "master")) break;
      const failures = this.#failures.length;
      const found = shard.zip ? this.#inZip(shard.zip, zipsLeft) : this.#inShard(shard);
      const choice =
        "Several folders or zips here could be the surface. If this is the wrong one, choose the right one.";
      if (found) return shards[place + 1]?.role === shard.role ? noting(found, [choice]) : found;
      masterIsBroken ||= shard.role === "master" && this.#failures.length > failures;
    }
    return undefined;
  }

  #inZip(zip: StoredFile, zipsLeft: number): Picked | undefined {
    const entries = zipsLeft > 0 ? this.#attempt(zip, zipEntries) : undefined;
    if (!entries) return undefined;
    this.#zips.push(zip.path);
    const found = this.#inFiles(entries, zipsLeft - 1);
    this.#zips.pop();
    return found;
  }

  #inShard(shard: Shard): Picked | undefined {
    for (const session of sessionsInOrder(shard)) {
      const failures = this.#failures.length;
      const found = this.#inSession(session);
      if (!found) continue;
      if (!found.world.caves) return noting(found, [session.doubt]);
      const passedOver = this.#passOver(failures);
      this.#caves ??= noting(found, [...passedOver, session.doubt]);
    }
    return undefined;
  }

  /** The newest sound save, of the surface or not. */
  #inSession({ saves }: Session): Picked | undefined {
    for (const save of saves) {
      const world = this.#attempt(save, readWorld);
      if (world) return { world, picked: this.#shown(save) };
    }
    return undefined;
  }

  #attempt<T>(file: StoredFile, read: (bytes: Uint8Array) => T): T | undefined {
    if (this.#triesLeft-- <= 0) return undefined;
    try {
      const bytes = file.read();
      checkSize(bytes.length);
      return read(bytes);
    } catch (error) {
      if (!(error instanceof SaveError)) throw error;
      this.#failures.push({ path: this.#shown(file), error });
      if (error.fault === "over-limit") this.#triesLeft = 0;
      return undefined;
    }
  }

  /** Turns the failures from this one on into notes, now that an older save has made up for them. */
  #passOver(first: number): string[] {
    return this.#failures.splice(first).map(({ path, error }) => `Passed over the newer ${path}. ${error.message}`);
  }

  #shown({ path }: StoredFile): string {
    return withoutAccounts(within(this.#zips.join("/"), path));
  }
}

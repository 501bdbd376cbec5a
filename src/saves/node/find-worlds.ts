import nodePath, { join, type PlatformPath } from "node:path";
import { roleByName } from "../live-world.js";
import { bearsOnWorld, clustersIn, within } from "../world-layout.js";
import { filesUnder, realPathOf } from "./files.js";

/** A cluster's folder, or a zip that is in none. */
export interface FoundWorld {
  readonly path: string;
  /** When it was last saved, in milliseconds. */
  readonly modified: number;
  /** The other paths that lead to it: through links, and to a cloud world's `Master.zip`. */
  readonly aliases: readonly string[];
}

/** The worlds under `folders`, each once, the most recently saved first. */
export function findWorlds(folders: readonly string[]): FoundWorld[] {
  const byPlace = new Map<string, FoundWorld>();
  const byPath = (a: FoundWorld, b: FoundWorld) => a.path.localeCompare(b.path, "en");
  for (const world of folders.flatMap((folder) => worldsUnder(folder).sort(byPath))) {
    const place = realPathOf(world.path);
    const known = byPlace.get(place);
    byPlace.set(place, known ? { ...known, aliases: [...known.aliases, world.path, ...world.aliases] } : world);
  }
  return [...byPlace.values()].sort((a, b) => b.modified - a.modified);
}

function worldsUnder(folder: string): FoundWorld[] {
  const files = filesUnder(folder, bearsOnWorld);
  const paths = new Set(files.map(({ path }) => path.toLowerCase()));
  return clustersIn(files).flatMap(({ path, modified, shards }) => {
    const isCluster = paths.has(within(path, "cluster.ini").toLowerCase()) || shards.some(({ zip }) => !zip);
    const zips = shards.filter((shard) => shard.zip && roleByName(shard) !== "caves");
    if (!isCluster) return zips.map((zip) => ({ path: join(folder, zip.path), modified: zip.modified, aliases: [] }));
    const aliases = zips.map((zip) => join(folder, zip.path));
    return [{ path: join(folder, path), modified, aliases }];
  });
}

/** The paths that a bare name means, one for each world: a folder or a zip of that name, in any letter case. */
export function pathsNamed(name: string, worlds: readonly FoundWorld[], path: PlatformPath = nodePath): string[] {
  // macOS may store an accented letter as two characters, and a keyboard types it as one.
  const plain = (text: string) => text.normalize().toLowerCase();
  const namesOf = (place: string) =>
    plain(path.basename(place)) === "master.zip" ? [place, path.dirname(place)] : [place];
  const isNamed = (place: string) => namesOf(place).some((named) => plain(path.basename(named)) === plain(name));
  return worlds.flatMap((world) => [world.path, ...world.aliases].find(isNamed) ?? []);
}

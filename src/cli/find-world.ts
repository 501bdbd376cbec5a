import { existsSync } from "node:fs";
import { basename } from "node:path";
import { findWorlds, pathsNamed } from "../saves/node/find-worlds.js";
import { usualFolders } from "../saves/node/usual-folders.js";
import { UsageError } from "./errors.js";

/** The path of the world in the game's usual folders that a bare name such as `Cluster_1` means, if nothing here has it. */
export function worldNamed(name: string): string | undefined {
  if (name === "-" || name !== basename(name) || existsSync(name)) return undefined;
  const paths = pathsNamed(name, findWorlds(usualFolders()));
  if (paths.length <= 1) return paths[0];
  throw new UsageError(
    [`Several worlds are called ${name}. Give the path of one:`, ...paths.map((path) => `  ${path}`)].join("\n"),
  );
}

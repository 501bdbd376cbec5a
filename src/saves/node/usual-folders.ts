import { homedir } from "node:os";
import { join } from "node:path";
import { isWorldPath } from "../newest-save.js";
import { entriesOf, filesUnder } from "./files.js";

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** A cluster folder or a cloud zip. */
export interface FoundWorld {
  readonly path: string;
  /** When it was last saved, in milliseconds. */
  readonly modified: number;
}

const STEAM_APP_ID = "322330";
const GAME_FOLDERS = ["DoNotStarveTogether", "DoNotStarveTogetherBetaBranch"];

const thisMachine = (): Machine => ({ platform: process.platform, home: homedir(), env: process.env });

/** Where the game and Steam's cloud keep saves. The folders need not exist. */
export function usualFolders({ platform, home, env }: Machine = thisMachine()): string[] {
  const flatpak = join(home, ".var/app/com.valvesoftware.Steam");
  const documents = [home, env.OneDrive ?? join(home, "OneDrive")].map((root) => join(root, "Documents/Klei"));
  const [klei, steam] =
    platform === "win32"
      ? [documents, [join(env["ProgramFiles(x86)"] ?? "C:/Program Files (x86)", "Steam")]]
      : platform === "darwin"
        ? [[join(home, "Documents/Klei")], [join(home, "Library/Application Support/Steam")]]
        : [
            [home, flatpak].map((root) => join(root, ".klei")),
            [home, flatpak].map((root) => join(root, ".local/share/Steam")),
          ];
  const accounts = steam.flatMap((root) =>
    entriesOf(join(root, "userdata")).map(({ name }) => join(root, "userdata", name)),
  );
  return [
    ...klei.flatMap((root) => GAME_FOLDERS.map((game) => join(root, game))),
    ...accounts.map((account) => join(account, STEAM_APP_ID, "remote")),
  ];
}

/** The worlds under `folders`, the most recently saved first. */
export function findWorlds(folders: readonly string[]): FoundWorld[] {
  const newest = new Map<string, number>();
  for (const folder of folders) {
    for (const { path, modified } of filesUnder(folder, isSaveOrZip)) {
      const world = join(folder, path.replace(/(^|\/)([^/]+\/save|client_save)\/session\/.*$/i, clusterPart));
      newest.set(world, Math.max(modified, newest.get(world) ?? 0));
    }
  }
  return [...newest].map(([path, modified]) => ({ path, modified })).sort((a, b) => b.modified - a.modified);
}

const isSaveOrZip = (path: string) => isWorldPath(path) || (/\.zip$/i.test(path) && !/caves?\.zip$/i.test(path));

/** A shard's saves stand for its cluster; `client_save` stands for itself. */
const clusterPart = (_: string, slash: string, holder: string) => (/^client_save$/i.test(holder) ? slash + holder : "");

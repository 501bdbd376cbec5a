import { homedir } from "node:os";
import nodePath, { type PlatformPath } from "node:path";
import { PROTON_DOCUMENTS, SAVE_LOCATIONS } from "../save-locations.js";
import { entriesOf, textOf } from "./files.js";

export { type FoundWorld, findWorlds } from "./find-worlds.js";

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** This machine's own, unless given. */
  readonly disk?: Disk;
}

interface Disk {
  readonly path: PlatformPath;
  /** Both give nothing for what is not there. */
  namesIn(folder: string): string[];
  textOf(file: string): string;
}

const THIS_DISK: Disk = { path: nodePath, namesIn: (folder) => entriesOf(folder).map(({ name }) => name), textOf };

const thisMachine = (): Machine => ({ platform: process.platform, home: homedir(), env: process.env });

const GAME = "Klei/DoNotStarveTogether";

/** Steam's own folder. Here and below, `*` is any name that is there. */
const STEAM_FOLDERS = {
  windows: ["%ProgramFiles(x86)%/Steam"],
  macos: ["~/Library/Application Support/Steam"],
  linux: [
    "~/.local/share/Steam",
    "~/.steam/steam",
    "~/.var/app/com.valvesoftware.Steam/.local/share/Steam",
    "~/snap/steam/common/.local/share/Steam",
  ],
};

/** OneDrive names Documents in the user's language, and a work account has a OneDrive of its own. */
const ONEDRIVE_DOCUMENTS = ["%OneDrive%/*", "%OneDriveConsumer%/*", "%OneDriveCommercial%/*"];

/** Where the game and Steam's cloud keep saves. The game's usual folders are given whether or not they exist. */
export function usualFolders(machine: Machine = thisMachine()): string[] {
  const { platform, disk = THIS_DISK } = machine;
  const system = platform === "win32" ? "windows" : platform === "darwin" ? "macos" : "linux";
  const find = (pattern: string) => expand(pattern, machine, disk);
  const steam = STEAM_FOLDERS[system].flatMap(find);
  const documents = {
    windows: () => ONEDRIVE_DOCUMENTS.flatMap(find),
    macos: () => [],
    linux: () => steam.flatMap((root) => librariesOf(root, disk)).map((root) => disk.path.join(root, PROTON_DOCUMENTS)),
  }[system]();

  const usual = SAVE_LOCATIONS[system].flatMap(({ folder }) => find(folder));
  const games = [...usual, ...documents.map((folder) => disk.path.join(folder, GAME))];
  const others = [
    ...games.flatMap((game) => [game, `${game}BetaBranch`]),
    ...steam.flatMap((root) => descend(root, ["userdata", "*", "322330", "remote"], disk)),
  ];
  return [...new Set([...usual, ...others.filter((folder) => disk.namesIn(folder).length > 0)])];
}

/** The folders that a pattern means. It starts with `~` or a `%VARIABLE%`, whose value is taken as it is. */
function expand(pattern: string, { home, env }: Machine, disk: Disk): string[] {
  const [start = "", ...names] = pattern.split(/[\\/]/);
  const defaults: Machine["env"] = {
    "~": home,
    "%USERPROFILE%": home,
    "%OneDrive%": disk.path.join(home, "OneDrive"),
    "%ProgramFiles(x86)%": "C:\\Program Files (x86)",
  };
  const root = env[start.slice(1, -1)] || defaults[start];
  return root ? descend(root, names, disk) : [];
}

function descend(root: string, names: readonly string[], { path, namesIn }: Disk): string[] {
  const step = (folder: string, name: string) =>
    (name === "*" ? namesIn(folder) : [name]).map((inner) => path.join(folder, inner));
  return names.reduce((folders, name) => folders.flatMap((folder) => step(folder, name)), [root]);
}

/** A game may be installed on another disk, such as a Steam Deck's card, and Proton keeps its files there. */
function librariesOf(steam: string, { path, textOf }: Disk): string[] {
  const listed = textOf(path.join(steam, "steamapps/libraryfolders.vdf")).matchAll(/"path"\s+"((?:[^"\\]|\\.)*)"/g);
  return [steam, ...Array.from(listed, ([, folder = ""]) => folder.replace(/\\(.)/g, "$1"))];
}

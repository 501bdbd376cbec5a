import { bearsOnWorld } from "../../saves/world-layout.js";

/** The files of a folder that bear on its world, by their paths inside it. */
export interface Folder {
  readonly name: string;
  readonly files: readonly { readonly path: string; readonly file: File }[];
}

/** A save lies six folders below the game's. The limit keeps a dropped disk from being walked for minutes. */
const MOST_ENTRIES = 50_000;

/** What a file input holds: one file, or a folder. Several files count as a folder. */
export function picked(files: readonly File[]): File | Folder | undefined {
  const [first] = files;
  if (!first || (files.length === 1 && !first.webkitRelativePath)) return first;
  const all = files.map((file) => ({ path: file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name, file }));
  return {
    name: first.webkitRelativePath.split("/")[0] || "These files",
    files: all.filter(({ path }) => bearsOnWorld(path)),
  };
}

async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) return;
    yield* batch;
  }
}

/** What was dropped. Call it during the event, after which a browser lets go of the items. */
export async function dropped({ items, files }: DataTransfer): Promise<File | Folder | undefined> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const [first] = entries;
  if (!first || !entries.some(({ isDirectory }) => isDirectory)) return picked([...files]);
  const [name, root] = entries.length === 1 ? [first.name, `${first.fullPath}/`] : ["These folders", "/"];
  const found: Folder["files"][number][] = [];
  // The loop also visits what is added on the way.
  for (const entry of entries) {
    if (entries.length > MOST_ENTRIES) throw new Error(`${name} holds too many files. Choose one world's folder.`);
    const path = entry.fullPath.slice(root.length);
    if (entry.isDirectory) for await (const inner of entriesOf(entry as FileSystemDirectoryEntry)) entries.push(inner);
    else if (bearsOnWorld(path)) {
      found.push({ path, file: await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)) });
    }
  }
  return { name, files: found };
}

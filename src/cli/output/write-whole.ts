import { randomUUID } from "node:crypto";
import { open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileFailure } from "../files.js";

/** Where a write to `path` would land, through every link, whether or not anything is there yet. */
export async function realTarget(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || dirname(path) === path) throw error;
    const folder = await realTarget(dirname(path));
    const linked = await readlink(path).catch(() => undefined);
    return linked === undefined ? join(folder, basename(path)) : realTarget(resolve(folder, linked));
  }
}

/** Writes a file whole or not at all. A link is followed, and a device or a pipe is simply written to. */
export async function writeWhole(path: string, text: string | Iterable<string>): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) await writeFile(path, text);
    else await writeBesideAndRename(await realTarget(path), text, existing?.mode);
  } catch (error) {
    throw fileFailure("write", path, error);
  }
}

async function writeBesideAndRename(target: string, text: string | Iterable<string>, mode: number | undefined) {
  const temporary = join(dirname(target), `.emberwatch-${randomUUID()}.tmp`);
  const file = await open(temporary, "wx", mode);
  try {
    await writeFile(file, text)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

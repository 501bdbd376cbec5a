import { randomUUID } from "node:crypto";
import { constants, createReadStream } from "node:fs";
import { access, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UsageError } from "./errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function failure(doing: string, path: string, error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(`Cannot ${doing} ${path}: ${CAUSES[code] ?? message}.`);
}

/** What to call an input in messages. */
export const inputName = (path: string) => (path === "-" ? "standard input" : path);

/** Reads a file, or standard input for `-`. It stops reading as soon as there is more than `mostBytes`. */
export async function readInput(path: string, mostBytes: number): Promise<Uint8Array> {
  const tooLarge = new Error(`it is larger than the limit of ${mostBytes / 1024 / 1024} MiB`);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== "-" && (await stat(path)).size > mostBytes) throw tooLarge;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > mostBytes) throw tooLarge;
      chunks.push(chunk);
    }
  } catch (error) {
    throw failure("read", inputName(path), error);
  }
  return Buffer.concat(chunks);
}

/** Refuses, before any long work, an output that could not be written or that would replace one of the inputs. */
export async function checkOutput(path: string, inputs: readonly string[] = []): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    await access(existing && !existing.isFile() ? path : dirname(path), constants.W_OK);
    for (const input of existing?.isFile() ? inputs : []) {
      const source = await stat(input).catch(() => undefined);
      if (source?.ino === existing?.ino && source?.dev === existing?.dev) throw new Error("it is also the input");
    }
  } catch (error) {
    throw failure("write", path, error);
  }
}

/** Writes a file whole or not at all. A link is followed, and a device or a pipe is simply written to. */
export async function writeOutput(path: string, text: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const temporary = join(dirname(target), `.emberwatch-${randomUUID()}.tmp`);
  try {
    if (existing && !existing.isFile()) return await writeFile(path, text);
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw failure("write", path, error);
  }
}

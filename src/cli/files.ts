import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { UsageError } from "./errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EACCES: "permission is denied",
  ELOOP: "its links go round in a circle",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

export function fileFailure(doing: string, path: string, error: unknown): UsageError {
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
    throw fileFailure("read", inputName(path), error);
  }
  return Buffer.concat(chunks);
}

import { constants, fstatSync, type Stats } from "node:fs";
import { access, stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { isWorldPath } from "../../saves/newest-save.js";
import { worldFolderAround } from "../../saves/node/world-folder.js";
import { fileFailure } from "../files.js";
import { type FileKind, kindOfFile } from "./kind-of-file.js";
import { realTarget, writeWhole } from "./write-whole.js";

export type OutputKind = "report" | "scenario" | "snapshot";

/** A path that is safe to write. It is the only way in which a command writes a file. */
export interface Output {
  /** As it was typed. */
  readonly path: string;
  readonly replaces: boolean;
  write(text: string | Iterable<string>): Promise<void>;
}

const PROTECTED: Readonly<Record<FileKind, string | undefined>> = {
  save: "a game save",
  zip: "a zip, as the game's cloud saves are",
  scenario: "a scenario",
  snapshot: "a snapshot",
  other: undefined,
};

const statOf = (path: string) => stat(path).catch(() => undefined);
const isSameFile = (a: Stats | undefined, b: Stats) => a?.ino === b.ino && a.dev === b.dev;

/**
 * Takes the files that `flags` name for the outputs in `kinds`. Call it before any work: it throws a `UsageError` for
 * a path that cannot be written, or at which something would be lost. An input of `-` is standard input.
 */
export async function claimOutputs<Flag extends string>(
  inputs: readonly string[],
  flags: { readonly [F in NoInfer<Flag>]?: string },
  kinds: Readonly<Record<Flag, OutputKind>>,
): Promise<{ [F in Flag]?: Output }> {
  const outputs: { [F in Flag]?: Output } = {};
  const flagByFile = new Map<string, Flag>();
  for (const flag of Object.keys(kinds) as Flag[]) {
    const path = flags[flag];
    if (path === undefined) continue;
    try {
      const existing = await statOf(path);
      const isStream = existing !== undefined && !existing.isFile() && !existing.isDirectory();
      if (isStream) await access(path, constants.W_OK);
      else {
        const target = await realTarget(path);
        await checkTarget(target, existing, kinds[flag], inputs);
        // On Windows and macOS, names that differ only in case or in how accents are stored are one file.
        const file = existing ? `${existing.dev} ${existing.ino}` : target.normalize().toLowerCase();
        if (flagByFile.has(file)) throw new Error(`--${flagByFile.get(file)} and --${flag} both name it`);
        flagByFile.set(file, flag);
      }
      outputs[flag] = { path, replaces: existing?.isFile() ?? false, write: (text) => writeWhole(path, text) };
    } catch (error) {
      throw fileFailure("write", path, error);
    }
  }
  return outputs;
}

/** As `claimOutputs`, for a folder that will be filled. It need not exist. */
export async function claimFolder(path: string): Promise<void> {
  try {
    checkOutsideWorlds(await realTarget(path));
  } catch (error) {
    throw fileFailure("write", path, error);
  }
}

async function checkTarget(target: string, existing: Stats | undefined, kind: OutputKind, inputs: readonly string[]) {
  if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  if (existing) {
    for (const input of inputs) {
      if (isSameFile(input === "-" ? fstatSync(0) : await statOf(input), existing)) {
        throw new Error("it is also the input");
      }
    }
    const held = await kindOfFile(target);
    if (held !== kind && PROTECTED[held]) throw new Error(`it is ${PROTECTED[held]}, which this ${kind} would destroy`);
    await access(target, constants.W_OK);
  }
  if (isWorldPath(basename(target))) throw new Error("the game's saves are named like that");
  checkOutsideWorlds(dirname(target));
  await access(dirname(target), constants.W_OK);
}

function checkOutsideWorlds(folder: string): void {
  const world = worldFolderAround(folder);
  if (world !== undefined) throw new Error(`it is inside the world at ${world}. Choose a place outside that folder`);
}

import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { type Command, Option } from "commander";
import type { Base } from "../base/base.js";
import { baseOfSave } from "../base/from-save.js";
import { baseOfScenario } from "../base/from-scenario.js";
import { surfaceOnly } from "../base/site.js";
import { SAVE_LIMITS } from "../saves/limits.js";
import { isWorldPath, looksLikeSave, type OpenedSave, readSave } from "../saves/newest-save.js";
import { openSave } from "../saves/node/open-save.js";
import { SaveError } from "../saves/save-error.js";
import { readScenario } from "../scenario/read/read-scenario.js";
import { inputName, readInput } from "./files.js";
import { worldNamed } from "./find-world.js";
import { examplePath, scenarioPath } from "./load-scenario.js";
import { wholeNumber } from "./options.js";
import { warn } from "./terminal.js";
import { readTuning, type TuningFlags, tuningOptions } from "./tuning-options.js";

export interface BaseFlags extends TuningFlags {
  base?: number;
}

/** Gives a command that reads a save the options that choose a base and tune it. `loadBase` reads them. */
export function withBaseOptions(command: Command): Command {
  const base = new Option("--base <n>", "which base, as `import` numbers them (default: the main one)");
  for (const option of [base.argParser(wholeNumber(1)), ...tuningOptions()]) command.addOption(option);
  return command;
}

/** The files that such a command reads, for `claimOutputs`. */
export const inputsOf = (source: string, { tuning }: BaseFlags): string[] => [source, tuning ?? []].flat();

/** A folder has no contents of its own. */
async function contentsOf(path: string): Promise<Uint8Array | undefined> {
  const stats = path === "-" ? undefined : await stat(path).catch(() => undefined);
  return stats?.isDirectory() ? undefined : readInput(path, SAVE_LIMITS.bytes);
}

function open(path: string, contents: Uint8Array | undefined): OpenedSave {
  try {
    return path === "-" && contents ? readSave(contents) : openSave(path, contents);
  } catch (error) {
    throw error instanceof SaveError ? new SaveError(error.fault, `${inputName(path)}: ${error.message}`) : error;
  }
}

/** Reads a save file, a zip, a folder, a world by its name, or standard input. */
export async function loadSave(source: string): Promise<OpenedSave> {
  const path = worldNamed(source) ?? source;
  return open(path, await contentsOf(path));
}

/** A base from whatever a person names: any kind of save, a scenario or an example. */
export async function loadBase(source: string, flags: BaseFlags): Promise<Base> {
  const tuning = await readTuning(flags);
  const otherwise = "`emberwatch import` lists the worlds on this machine.";
  const path = (examplePath(source) ? undefined : worldNamed(source)) ?? scenarioPath(source, otherwise);
  const contents = await contentsOf(path);
  if (contents && !looksLikeSave(contents) && !isWorldPath(basename(path))) {
    const scenario = readScenario(contents, { file: inputName(source), onWarning: warn });
    return baseOfScenario(scenario, flags.base, { tuning });
  }
  const { world, picked } = open(path, contents);
  if (picked !== undefined) warn(`Read ${picked}.`);
  for (const note of world.notes) warn(note);
  return baseOfSave(surfaceOnly(world), flags.base, { tuning });
}

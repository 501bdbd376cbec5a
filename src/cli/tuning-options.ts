import { InvalidArgumentError, Option } from "commander";
import { mergeTuning } from "../base/base.js";
import { tuningFaults } from "../engine/tuning-overrides.js";
import type { TuningOverrides } from "../rules/tuning.js";
import { LIMITS } from "../scenario/limits.js";
import { readTuningFile } from "../scenario/read/read-scenario.js";
import { UsageError } from "./errors.js";
import { inputName, readInput } from "./files.js";
import { positiveNumber, time } from "./options.js";
import { warn } from "./terminal.js";

export interface TuningFlags {
  tuning?: string;
  tune?: TuningOverrides;
  range?: number;
  tank?: number;
}

/** For a world whose mods change the game's figures. */
export const tuningOptions = (): Option[] => [
  new Option("--range <units>", "a modded flingomatic's range (normally 15; a tile is 4)").argParser(positiveNumber),
  new Option("--tank <time>", "how long a modded flingomatic runs when full (normally 2400 s)").argParser(time),
  new Option("--tune <figure=value>", "any other figure, such as wildfire.chance=0.3; may be repeated").argParser(
    figure,
  ),
  new Option("--tuning <file>", "such figures in a YAML or JSON file, as under a scenario's `tuning`"),
];

/** Adds `a.b=1`, or `a.b=1,2` for a list, to the figures given before it. */
function figure(text: string, earlier: TuningOverrides | undefined): TuningOverrides | undefined {
  const [, path, typed] = /^\s*([\w.]+)\s*=\s*\[?([^\]]+)\]?\s*$/.exec(text) ?? [];
  if (!path || !typed) throw new InvalidArgumentError("It must be a figure and a value, such as detector.range=20.");
  const numbers = typed.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  const value: unknown = numbers.length > 1 || text.includes("[") ? numbers : numbers[0];
  const table = path.split(".").reduceRight((inner, key) => ({ [key]: inner }), value);
  const [fault] = tuningFaults(table);
  if (fault) throw new InvalidArgumentError(fault.message);
  return mergeTuning(earlier, table as TuningOverrides);
}

function checked(table: unknown, source: string): TuningOverrides {
  const faults = tuningFaults(table).map(({ message }) => `${source}: ${message}`);
  if (faults.length > 0) throw new UsageError(faults.join("\n"));
  return table as TuningOverrides;
}

async function loadTuning(path: string): Promise<TuningOverrides> {
  return readTuningFile(await readInput(path, LIMITS.bytes), { file: inputName(path), onWarning: warn });
}

/** The figures that the flags give. A flag wins over the file. */
export async function readTuning({ tuning, tune, range, tank }: TuningFlags): Promise<TuningOverrides | undefined> {
  return [
    tuning === undefined ? undefined : await loadTuning(tuning),
    tune,
    range === undefined ? undefined : checked({ detector: { range } }, "--range"),
    tank === undefined ? undefined : checked({ flingomatic: { maxFuel: tank } }, "--tank"),
  ].reduce(mergeTuning);
}

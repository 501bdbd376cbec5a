import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { didYouMean } from "../engine/nearest-name.js";
import { LIMITS } from "../scenario/limits.js";
import { readScenario } from "../scenario/read/read-scenario.js";
import type { Scenario } from "../scenario/scenario.js";
import { UsageError } from "./errors.js";
import { inputName, readInput } from "./files.js";

const EXAMPLES = new URL("../../examples/", import.meta.url);
const EXTENSION = ".yaml";

export function exampleNames(): string[] {
  const files = readdirSync(EXAMPLES).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

/** The path of the bundled example with this name, if there is one. */
export function examplePath(name: string): string | undefined {
  const wanted = name.trim().toLowerCase();
  return exampleNames().includes(wanted) ? fileURLToPath(new URL(wanted + EXTENSION, EXAMPLES)) : undefined;
}

/** The path to read for what a person typed: a file, `-`, or else the name of an example. */
export function scenarioPath(source: string): string {
  const path = source === "-" || existsSync(source) ? source : examplePath(source);
  if (path !== undefined) return path;
  const hint = didYouMean(source, exampleNames()) || " `emberwatch examples` lists the examples.";
  throw new UsageError(`There is no file or example called "${source}".${hint}`);
}

export async function loadScenario(source: string): Promise<Scenario> {
  return readScenario(await readInput(scenarioPath(source), LIMITS.bytes), { file: inputName(source) });
}

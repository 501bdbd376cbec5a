import { existsSync, readdirSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { didYouMean } from "../engine/nearest-name.js";
import { looksLikeSave } from "../saves/newest-save.js";
import { LIMITS } from "../scenario/limits.js";
import { readScenario } from "../scenario/read/read-scenario.js";
import type { Scenario } from "../scenario/scenario.js";
import { UsageError } from "./errors.js";
import { inputName, readInput } from "./files.js";
import { warn } from "./terminal.js";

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
export function scenarioPath(source: string, otherwise = "`emberwatch examples` lists the examples."): string {
  const path = source === "-" || existsSync(source) ? source : examplePath(source);
  if (path !== undefined) return path;
  const hint = didYouMean(source, exampleNames()) || ` ${otherwise}`;
  throw new UsageError(`There is no file or example called "${source}".${hint}`);
}

export async function loadScenario(source: string): Promise<Scenario> {
  const path = scenarioPath(source);
  const file = inputName(source);
  const forSaves = "For a world save, use `emberwatch risk`, or make a scenario of it with `emberwatch import --out`.";
  if (path !== "-" && statSync(path).isDirectory())
    throw new UsageError(`Cannot read ${file}: it is a folder. ${forSaves}`);
  const bytes = await readInput(path, LIMITS.bytes);
  if (looksLikeSave(bytes)) throw new UsageError(`${file} is not a scenario. ${forSaves}`);
  const scenario = readScenario(bytes, { file, onWarning: warn });
  const hasPlayer = [...scenario.entities, ...scenario.timeline].some(
    (entry) => "prefab" in entry && (entry.prefab === "player" || entry.prefab === "resident"),
  );
  if (scenario.world.wildfires && !scenario.world.calendar && !hasPlayer)
    warn(`${file}: wildfires start only near a player, and it places none.`);
  return scenario;
}

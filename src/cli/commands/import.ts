import type { Command } from "commander";
import { surfaceOnly } from "../../base/site.js";
import { summarizeSave } from "../../base/summary.js";
import { baseScenario } from "../../base/to-scenario.js";
import { saveAnswer } from "../../report/answers/save.js";
import { asText } from "../../report/text/draw.js";
import { bold, columns } from "../../report/text/lines.js";
import { openSave } from "../../saves/node/open-save.js";
import { findWorlds, usualFolders } from "../../saves/node/usual-folders.js";
import { UsageError } from "../errors.js";
import { type BaseFlags, inputsOf, loadSave, withBaseOptions } from "../load-save.js";
import { claimOutputs } from "../output/claim.js";
import { scenarioText } from "../output/scenario-text.js";
import { print, printJson, warn } from "../terminal.js";
import { readTuning } from "../tuning-options.js";

interface ImportFlags extends BaseFlags {
  calendar?: true;
  out?: string;
  json?: true;
}

function clockOf(path: string): string {
  try {
    const { day, weather } = openSave(path).world;
    return `day ${day}, ${weather.season}`;
  } catch {
    return "unreadable";
  }
}

function listWorlds({ json, out, base }: ImportFlags): void {
  if (out !== undefined || base !== undefined) throw new UsageError("--out and --base need the path of a save.");
  const searched = usualFolders();
  const worlds = findWorlds(searched).map(({ path, modified }) => ({ path, saved: new Date(modified).toISOString() }));
  if (json) printJson({ worlds, searched });
  else if (worlds.length === 0) {
    const folders = searched.map((folder) => `  ${folder}`);
    print([
      "No saves were found in the game's usual folders:",
      ...folders,
      "Give the path of one: emberwatch import PATH",
    ]);
  } else {
    const rows = worlds.map(({ path, saved }) => [saved.slice(0, 10), clockOf(path), path]);
    print([
      bold("Worlds, the last saved first"),
      ...columns(rows),
      "Read one by its path, or by its last name alone: emberwatch import NAME",
    ]);
  }
}

async function importSave(path: string | undefined, flags: ImportFlags): Promise<void> {
  if (path === undefined) return listWorlds(flags);
  if (flags.base !== undefined && flags.out === undefined) throw new UsageError("--base chooses what --out writes.");
  if (flags.calendar && flags.out === undefined) throw new UsageError("--calendar adds to what --out writes.");
  const tuning = await readTuning(flags);
  const { out } = await claimOutputs(inputsOf(path, flags), flags, { out: "scenario" });
  const { world, picked } = await loadSave(path);
  if (out) {
    const scenario = baseScenario(flags.calendar ? surfaceOnly(world) : world, flags.base, {
      tuning,
      calendar: flags.calendar,
    });
    await out.write(scenarioText(scenario, out.path));
  }
  const summary = summarizeSave(world, { tuning });
  if (flags.json) printJson({ version: 1, picked, ...summary });
  else print(asText(saveAnswer(summary, picked)));
  if (out) warn(`Wrote base ${flags.base ?? 1} to ${out.path}${out.replaces ? ", replacing what was there" : ""}.`);
}

export function addImportCommand(program: Command): void {
  withBaseOptions(program.command("import"))
    .description("read a world save: its day, its settings, its bases and what they store")
    .argument("[path]", "a save file, a cloud zip or a cluster folder; without one, list the saves on this machine")
    .option("--out <file>", "write a base as a scenario: YAML, or JSON for a .json file")
    .option("--calendar", "with --out: add the calendar, the settings and a resident, so that the year goes on")
    .option("--json", "print what was found as JSON")
    .addHelpText(
      "after",
      `
Examples:
  emberwatch import
  emberwatch import Cluster_1 --out base.yaml
  emberwatch import Cluster_1 --out year.yaml --calendar`,
    )
    .action(importSave);
}

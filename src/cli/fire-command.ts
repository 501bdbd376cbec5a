import type { Command } from "commander";
import { MOST_FIRES } from "../analysis/risk/starts.js";
import { type BaseFlags, withBaseOptions } from "./load-save.js";
import { seedOption, wholeNumber, workersOption } from "./options.js";

export interface FireFlags extends BaseFlags {
  trials?: number;
  seed?: number;
  workers?: number;
  json?: true;
  html?: string;
}

/** A command with the argument and the options that `risk` and `plan` share. */
export function fireCommand(program: Command, name: string, defaultTrials: number): Command {
  return withBaseOptions(program.command(name))
    .argument("<source>", "a save file, a cloud zip, a cluster folder, a scenario or an example's name")
    .option("--trials <n>", `wildfires for each figure (default: ${defaultTrials})`, wholeNumber(2, MOST_FIRES))
    .addOption(seedOption("gives other wildfires (default: 1)"))
    .addOption(workersOption())
    .option("--json", "print the figures as JSON")
    .option("--html <file>", "also write a page with a map");
}

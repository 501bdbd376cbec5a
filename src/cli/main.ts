#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { addExamplesCommand } from "./commands/examples.js";
import { addImportCommand } from "./commands/import.js";
import { addPlanCommand } from "./commands/plan.js";
import { addPlayCommand } from "./commands/play.js";
import { addPrefabsCommand } from "./commands/prefabs.js";
import { addRiskCommand } from "./commands/risk.js";
import { addRunCommand } from "./commands/run.js";
import { addServeCommand } from "./commands/serve.js";
import { addTrialsCommand } from "./commands/trials.js";
import { EXIT_WRONG_INPUT, exitCodeOf } from "./errors.js";
import { warn } from "./terminal.js";

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

const program = new Command("emberwatch")
  .description("Says what the fire, fuel and survival systems of Don't Starve Together would do.")
  .version(version)
  .addHelpText("after", "\nExample:\n  emberwatch run rainy-night")
  .configureOutput({ outputError: (message) => warn(message.trimEnd()) })
  .showHelpAfterError("Add --help to see what this command takes.")
  .exitOverride();

addRunCommand(program);
addTrialsCommand(program);
addPlayCommand(program);
addImportCommand(program);
addRiskCommand(program);
addPlanCommand(program);
addServeCommand(program);
addPrefabsCommand(program);
addExamplesCommand(program);

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) warn(`Cannot write the output: ${error.message}`);
    process.exit(1);
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_INPUT;
  } else {
    warn(error instanceof Error ? error.message : String(error));
    process.exitCode = exitCodeOf(error);
  }
}

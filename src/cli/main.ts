#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { EXIT_WRONG_INPUT, exitCodeOf } from "./errors.js";
import { warn } from "./terminal.js";

/** Each loads on demand, so that a command does not wait for the others' code. */
const COMMANDS = new Map([
  ["check", async () => (await import("./commands/check.js")).addCheckCommand],
  ["run", async () => (await import("./commands/run.js")).addRunCommand],
  ["trials", async () => (await import("./commands/trials.js")).addTrialsCommand],
  ["play", async () => (await import("./commands/play.js")).addPlayCommand],
  ["page", async () => (await import("./commands/page.js")).addPageCommand],
  ["import", async () => (await import("./commands/import.js")).addImportCommand],
  ["risk", async () => (await import("./commands/risk.js")).addRiskCommand],
  ["plan", async () => (await import("./commands/plan.js")).addPlanCommand],
  ["serve", async () => (await import("./commands/serve.js")).addServeCommand],
  ["examples", async () => (await import("./commands/examples.js")).addExamplesCommand],
  ["prefabs", async () => (await import("./commands/prefabs.js")).addPrefabsCommand],
]);

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

const program = new Command("emberwatch")
  .description("Says what the fire, fuel and survival systems of Don't Starve Together would do.")
  .version(version)
  .addHelpText("after", "\nExample:\n  emberwatch check homestead")
  .configureOutput({ outputError: (message) => warn(message.trimEnd()) })
  .showHelpAfterError("Add --help to see what this command takes.")
  .exitOverride();

const [, , first = ""] = process.argv;
const named = COMMANDS.get(first);
const needed = named ? [named] : ["--version", "-V"].includes(first) ? [] : COMMANDS.values();
for (const load of needed) (await load())(program);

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

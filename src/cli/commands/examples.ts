import { readFile } from "node:fs/promises";
import type { Command } from "commander";
import { didYouMean } from "../../engine/nearest-name.js";
import { columns, dim } from "../../report/text/lines.js";
import { readScenario } from "../../scenario/read/read-scenario.js";
import { UsageError } from "../errors.js";
import { exampleNames, examplePath } from "../load-scenario.js";
import { print } from "../terminal.js";

function textOf(name: string): Promise<string> {
  const path = examplePath(name);
  if (path === undefined)
    throw new UsageError(`There is no example called "${name}".${didYouMean(name, exampleNames())}`);
  return readFile(path, "utf8");
}

async function examples(name: string | undefined): Promise<void> {
  if (name !== undefined) {
    process.stdout.write((await textOf(name)).replace("$schema=../", "$schema=node_modules/emberwatch/"));
    return;
  }
  const rows = await Promise.all(
    exampleNames().map(async (each) => [each, readScenario(await textOf(each)).name ?? ""]),
  );
  print([
    ...columns(rows, ""),
    "",
    dim("Run one with `emberwatch run NAME`; print it with `emberwatch examples NAME`."),
  ]);
}

export function addExamplesCommand(program: Command): void {
  program
    .command("examples")
    .description("list the bundled scenarios, or print one to start from")
    .argument("[name]", "the example to print")
    .addHelpText("after", "\nExample:\n  emberwatch examples winter-night > camp.yaml")
    .action(examples);
}

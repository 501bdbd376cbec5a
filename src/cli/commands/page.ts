import { readFile } from "node:fs/promises";
import type { Command } from "commander";
import { UsageError } from "../errors.js";
import { claimOutputs } from "../output/claim.js";
import { warn } from "../terminal.js";

/** Where `npm run build` puts it, as seen from `dist/cli`. */
const BUILT_PAGE = new URL("../../dist/web/emberwatch.html", import.meta.url);

async function page(flags: { out: string }): Promise<void> {
  const outputs = await claimOutputs([], flags, { out: "report" });
  const text = await readFile(BUILT_PAGE, "utf8").catch(() => {
    throw new UsageError("The page has not been built. Run `npm run build`.");
  });
  await outputs.out?.write(text);
  warn(`Wrote ${flags.out}. Open it in a browser, or pass it on: it needs no server.`);
}

export function addPageCommand(program: Command): void {
  program
    .command("page")
    .description('write the page "Check my base" as one file that opens from disk')
    .requiredOption("--out <file>", "the HTML file to write")
    .addHelpText("after", "\nExample:\n  emberwatch page --out emberwatch.html")
    .action(page);
}

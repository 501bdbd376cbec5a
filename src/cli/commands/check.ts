import type { Command } from "commander";
import { CHECK_LIMITS, type Check, checkBase } from "../../analysis/check/check-base.js";
import { fixedBase } from "../../analysis/check/fixes.js";
import { scenarioOfBase } from "../../base/to-scenario.js";
import { checkAnswer } from "../../report/answers/check/check.js";
import { asHtml } from "../../report/html/draw.js";
import { asText } from "../../report/text/draw.js";
import { findWorlds, usualFolders } from "../../saves/node/usual-folders.js";
import { EXIT_INTERRUPTED, UsageError } from "../errors.js";
import type { FireFlags } from "../fire-command.js";
import { inputsOf, loadBase, withBaseOptions } from "../load-save.js";
import { seedOption, share, wholeNumber, workersOption } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { scenarioText } from "../output/scenario-text.js";
import { print, printJson, warn } from "../terminal.js";
import { withWorkers } from "../with-workers.js";

interface CheckFlags extends FireFlags {
  days?: number;
  players?: number;
  smother?: number;
  fixes: boolean;
  out?: string;
}

function newestWorld(): string {
  const [newest] = findWorlds(usualFolders());
  if (!newest) {
    throw new UsageError(
      "No world was found in the game's usual folders. Give the path of one, or try `emberwatch check homestead`.",
    );
  }
  warn(`Checking ${newest.path}, the last saved of this machine's worlds.`);
  return newest.path;
}

/** Without the figures for each thing and each year, which are for drawing and comparing. */
function asJson(check: Check): unknown {
  const brief = <T extends Pick<Check, "chances" | "rows">>({ chances, rows, ...rest }: T) => rest;
  return { ...brief(check), fixes: check.fixes.map(brief) };
}

async function check(named: string | undefined, flags: CheckFlags): Promise<void> {
  const source = named ?? newestWorld();
  const { html, out } = await claimOutputs(inputsOf(source, flags), flags, { html: "report", out: "scenario" });
  const base = await loadBase(source, flags);
  const found = await withWorkers("Years", flags.workers, (workers) => checkBase(base, { ...flags, ...workers }));

  await html?.write(asHtml(checkAnswer(base, found)));
  await out?.write(scenarioText(scenarioOfBase(fixedBase(base, found.fixes), { calendar: true }), out.path));
  if (flags.json) printJson(asJson(found));
  else print(asText(checkAnswer(base, found)));
  for (const output of [html, out]) if (output) warn(`Wrote ${output.path}.`);
  if (found.interrupted) process.exitCode = EXIT_INTERRUPTED;
}

export function addCheckCommand(program: Command): void {
  withBaseOptions(program.command("check"))
    .description("say whether a base gets through the year, and what to do first")
    .argument(
      "[source]",
      "a save file, a cloud zip, a world's folder or name, a scenario or an example (default: the newest world)",
    )
    .option("--days <n>", "how many days to play (default: a year)", wholeNumber(1, CHECK_LIMITS.days))
    .option("--players <n>", "how many are at home (default: 1)", wholeNumber(1, CHECK_LIMITS.players))
    .option("--smother <share>", "the share of wildfires that they catch in time, as 0.8 or 80% (default: 0)", share)
    .option(
      "--trials <n>",
      "years for each figure (default: until the mean is known well)",
      wholeNumber(2, CHECK_LIMITS.trials),
    )
    .addOption(seedOption("gives other years (default: 1)"))
    .addOption(workersOption())
    .option("--no-fixes", "give the verdict and the almanac alone, which is quicker")
    .option("--json", "print the figures as JSON")
    .option("--html <file>", "also write a page with a map")
    .option("--out <file>", "write the base with its fixes done, as a scenario")
    .addHelpText(
      "after",
      "\nExamples:\n  emberwatch check\n  emberwatch check Cluster_1 --html base.html\n  emberwatch check homestead --smother 0.8",
    )
    .action(check);
}

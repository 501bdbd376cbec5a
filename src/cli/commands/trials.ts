import { type Command, Option } from "commander";
import {
  type Comparison,
  compareTrials,
  DEFAULT_TRIALS,
  MOST_TRIALS,
  TrialError,
} from "../../analysis/trials/run-trials.js";
import { LOST, type TrialsResult } from "../../analysis/trials/tally.js";
import { comparisonAnswers } from "../../report/answers/trials.js";
import { csv } from "../../report/csv.js";
import { asHtml } from "../../report/html/draw.js";
import { asText } from "../../report/text/draw.js";
import type { Scenario } from "../../scenario/scenario.js";
import { thingsIn } from "../../scenario/size.js";
import { EXIT_INTERRUPTED, UsageError } from "../errors.js";
import { inputName } from "../files.js";
import { loadScenario } from "../load-scenario.js";
import { heapWatch, needRoomFor } from "../memory.js";
import { positiveNumber, seedOption, wholeNumber, workersOption } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { printLong, printLongJson } from "../output/long-print.js";
import { print, warn } from "../terminal.js";
import { withWorkers } from "../with-workers.js";

interface TrialsFlags {
  trials?: number;
  untilError?: number;
  seed?: number;
  workers?: number;
  json?: true;
  csv?: true;
  html?: string;
}

/** A row for each seed. With several files, each column starts with its file's name. */
function* seedRows(files: readonly string[], results: readonly TrialsResult[]) {
  const headings = results.flatMap(({ final }, i) =>
    [...Object.keys(final), LOST].map((name) => (files.length > 1 ? `${files[i]}: ${name}` : name)),
  );
  yield ["seed", ...headings];
  for (const [index, { seed }] of (results[0]?.rows ?? []).entries()) {
    yield [seed, ...results.flatMap(({ rows }) => [...(rows[index]?.values ?? []), rows[index]?.lost])];
  }
}

function checkRoom(scenarios: readonly Scenario[], { trials = DEFAULT_TRIALS, untilError }: TrialsFlags): void {
  const total = (each: (scenario: Scenario) => number) => scenarios.reduce((sum, scenario) => sum + each(scenario), 0);
  needRoomFor(total(thingsIn), "things in a trial");
  if (untilError === undefined)
    needRoomFor(trials * total(({ watch }) => watch.length + 2), "values in the trials' rows");
}

function asJson(files: readonly string[], { results, differences }: Comparison): unknown {
  const scenarios = results.map(({ rows: _rows, ...result }, i) => ({ file: files[i], ...result }));
  if (scenarios.length === 1) return scenarios[0];
  return {
    trials: results[0]?.trials,
    scenarios,
    differences: differences.map((final, i) => ({ file: files[i + 1], against: files[0], final })),
  };
}

async function trials(files: string[], flags: TrialsFlags): Promise<void> {
  const { html } = await claimOutputs(files, flags, { html: "report" });
  const sources = [];
  for (const file of files) {
    const scenario = await loadScenario(file);
    sources.push({ file, scenario, title: scenario.name ?? inputName(file) });
    if (scenario.roll !== undefined) warn(`${inputName(file)} sets "roll", so every seed gives the same run.`);
  }

  const scenarios = sources.map(({ scenario }) => scenario);
  checkRoom(scenarios, flags);
  const watchHeap = heapWatch();
  const comparison = await withWorkers("Trials", flags.workers, (workers) =>
    compareTrials(scenarios, {
      ...flags,
      ...workers,
      onProgress(progress) {
        watchHeap();
        workers.onProgress(progress);
      },
    }),
  ).catch((error) => {
    if (!(error instanceof TrialError)) throw error;
    throw new (error.pastLimit ? UsageError : Error)(`${files[error.scenario]}: ${error.message}`);
  });

  await html?.write(asHtml(...comparisonAnswers(sources, comparison)));
  if (flags.json) await printLongJson(asJson(files, comparison));
  else if (flags.csv) await printLong(csv(seedRows(files, comparison.results)));
  else print(asText(...comparisonAnswers(sources, comparison)));
  if (html) warn(`Wrote ${html.path}.`);
  if (comparison.results[0]?.interrupted) process.exitCode = EXIT_INTERRUPTED;
}

export function addTrialsCommand(program: Command): void {
  program
    .command("trials")
    .description("run scenarios on many seeds, and say how likely each outcome is")
    .argument("<files...>", "scenario files or examples' names; the others are compared with the first")
    .option(
      "--trials <n>",
      `how many seeds (default: ${DEFAULT_TRIALS}); with --until-error, the most`,
      wholeNumber(1, MOST_TRIALS),
    )
    .option("--until-error <e>", "stop when every watched reading's 95% interval is within ±e", positiveNumber)
    .addOption(seedOption("the first seed (default: the scenario's)"))
    .addOption(workersOption())
    .addOption(new Option("--json", "print the figures as JSON").conflicts("csv"))
    .option("--csv", "print a row for each seed")
    .option("--html <file>", "also write a report with histograms and a map")
    .addHelpText(
      "after",
      `
Examples:
  emberwatch trials forest-fire --html odds.html
  emberwatch trials unguarded-base emergency-mode --until-error 0.2`,
    )
    .action(trials);
}

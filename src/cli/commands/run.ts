import { type Command, Option } from "commander";
import { tickAt } from "../../engine/clock.js";
import { runAnswer } from "../../report/answers/run.js";
import { csv } from "../../report/csv.js";
import { timeOf } from "../../report/format.js";
import { asText } from "../../report/text/draw.js";
import { type RunResult, runScenario } from "../../scenario/run-scenario.js";
import { UsageError } from "../errors.js";
import { inputName } from "../files.js";
import { loadScenario } from "../load-scenario.js";
import { seedOption, time } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { loadRun, savedRunText } from "../saved-run.js";
import { print, printJson, warn } from "../terminal.js";

interface RunFlags {
  json?: true;
  csv?: true;
  seed?: number;
  until?: number;
  save?: string;
  resume?: string;
}

function samplesAsCsv({ samples }: RunResult): string {
  const columns = Object.values(samples);
  return csv([Object.keys(samples), ...samples.tick.map((_, row) => columns.map((column) => column[row]))]);
}

async function run(file: string | undefined, flags: RunFlags): Promise<void> {
  // A run may save over the snapshot that it carries on from, so that one is not counted among its inputs.
  const { save } = await claimOutputs(file === undefined ? [] : [file], flags, { save: "snapshot" });
  const saved = flags.resume === undefined ? undefined : await loadRun(flags.resume);
  const scenario = file === undefined ? saved?.scenario : await loadScenario(file);
  if (!scenario) throw new UsageError("Name a scenario file or an example, as in `emberwatch run rainy-night`.");
  const end = tickAt(flags.until ?? scenario.duration);
  if (saved && saved.world.tick > end) {
    throw new UsageError(
      `The snapshot is at ${timeOf(saved.world.tick)}, after the run's end at ${timeOf(end)}. Give a later --until.`,
    );
  }

  const result = runScenario(scenario, { seed: flags.seed, until: flags.until, world: saved?.world });
  const { samples, events, world } = result;
  await save?.write(savedRunText(world, scenario));

  if (flags.json) {
    const skipped = result.steps.flatMap(({ tick, step, refusal }) =>
      refusal ? [{ tick, step, reason: refusal }] : [],
    );
    printJson({ name: scenario.name, seed: world.seed, samples, events, skipped, hash: world.hash() });
  } else if (flags.csv) {
    process.stdout.write(samplesAsCsv(result));
  } else {
    print(asText(runAnswer(scenario, scenario.name ?? inputName(file ?? flags.resume ?? ""), result)));
    if (flags.save !== undefined) warn(`Saved to ${flags.save}. Carry on with --resume.`);
  }
}

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run a scenario once, and say what happened")
    .argument("[file]", "a scenario file, an example's name, or - for standard input")
    .addOption(new Option("--json", "print the samples, the events and the final hash as JSON").conflicts("csv"))
    .option("--csv", "print the samples as CSV")
    .addOption(seedOption("use this seed instead of the scenario's").conflicts("resume"))
    .option("--until <time>", "stop at this time instead of at the scenario's duration", time)
    .option("--save <file>", "write a snapshot of where the run stops")
    .option("--resume <file>", "carry on from a snapshot, with its own scenario unless one is named")
    .addHelpText(
      "after",
      `
Examples:
  emberwatch run rainy-night
  emberwatch run camp.yaml --until 1:30 --save halfway.json
  emberwatch run --resume halfway.json`,
    )
    .action(run);
}

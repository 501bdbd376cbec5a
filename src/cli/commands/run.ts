import { type Command, Option } from "commander";
import { tickAt } from "../../engine/clock.js";
import { runAnswer } from "../../report/answers/run.js";
import { csv } from "../../report/csv.js";
import { timeOf } from "../../report/format.js";
import { asText } from "../../report/text/draw.js";
import type { ReadingValue } from "../../scenario/readings.js";
import { type Recording, recordRun } from "../../scenario/run-scenario.js";
import { thingsIn } from "../../scenario/size.js";
import { UsageError } from "../errors.js";
import { inputName } from "../files.js";
import { loadScenario } from "../load-scenario.js";
import { heapWatch, needRoomFor } from "../memory.js";
import { seedOption, time } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { printLong, printLongJson } from "../output/long-print.js";
import { loadRun, savedRunText } from "../saved-run.js";
import { print, warn } from "../terminal.js";

interface RunFlags {
  json?: true;
  csv?: true;
  seed?: number;
  until?: number;
  save?: string;
  resume?: string;
}

function* sampleRows({ ticks, series }: Recording): Generator<ReadingValue[]> {
  yield ["tick", ...series.keys()];
  const columns = [...series.values()].map((values) => values[Symbol.iterator]());
  for (const tick of ticks) {
    const row: ReadingValue[] = [tick];
    for (const column of columns) row.push(column.next().value);
    yield row;
  }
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

  if (!saved) needRoomFor(thingsIn(scenario), "things in a run");
  const { seed, until } = flags;
  const result = recordRun(scenario, {
    seed,
    until,
    world: saved?.world,
    listsEvents: !flags.csv,
    onEvent: heapWatch(),
  });
  const { ticks, series, events, world } = result;
  await save?.write(savedRunText(world, scenario));

  if (flags.json) {
    const skipped = result.steps.flatMap(({ tick, step, refusal }) =>
      refusal ? [{ tick, step, reason: refusal }] : [],
    );
    const samples = { tick: ticks, ...Object.fromEntries(series) };
    await printLongJson({ name: scenario.name, seed: world.seed, samples, events, skipped, hash: world.hash() });
  } else if (flags.csv) {
    await printLong(csv(sampleRows(result)));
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

import type { Command } from "commander";
import { MOST_ADDED, PLAN_TRIALS, planFlingomatics } from "../../analysis/plan/plan-flingomatics.js";
import { planAnswer } from "../../report/answers/plan.js";
import { asHtml } from "../../report/html/draw.js";
import { asText } from "../../report/text/draw.js";
import { type FireFlags, fireCommand } from "../fire-command.js";
import { inputsOf, loadBase } from "../load-save.js";
import { wholeNumber } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { print, printJson, warn } from "../terminal.js";
import { withWorkers } from "../with-workers.js";

async function plan(source: string, flags: FireFlags & { add: number }): Promise<void> {
  const { html } = await claimOutputs(inputsOf(source, flags), flags, { html: "report" });
  const base = await loadBase(source, flags);
  const found = await withWorkers("Planning", flags.workers, (workers) =>
    planFlingomatics(base, flags.add, { ...flags, ...workers }),
  );

  await html?.write(asHtml(planAnswer(base, found)));
  if (flags.json) printJson({ ...found, chances: undefined });
  else print(asText(planAnswer(base, found)));
  if (html) warn(`Wrote ${html.path}.`);
}

export function addPlanCommand(program: Command): void {
  fireCommand(program, "plan", PLAN_TRIALS)
    .description("find where more flingomatics would cut a base's loss to wildfire most")
    .option("--add <n>", "how many flingomatics to build", wholeNumber(1, MOST_ADDED), 1)
    .addHelpText("after", "\nExample:\n  emberwatch plan Cluster_1 --add 2 --html plan.html")
    .action(plan);
}

import type { Command } from "commander";
import { MOST_ADDED, PLAN_TRIALS, planFlingomatics } from "../../analysis/plan/plan-flingomatics.js";
import { planPage } from "../../report/risk-page.js";
import { type FireFlags, fireCommand } from "../fire-command.js";
import { loadSite } from "../load-save.js";
import { wholeNumber } from "../options.js";
import { claimOutputs } from "../output/claim.js";
import { planAccount } from "../plan-account.js";
import { print, printJson, warn } from "../terminal.js";
import { withWorkers } from "../with-workers.js";

async function plan(source: string, flags: FireFlags & { add: number }): Promise<void> {
  const { html } = await claimOutputs([source], flags, { html: "report" });
  const site = await loadSite(source, flags.base);
  const found = await withWorkers("Planning", flags.workers, (workers) =>
    planFlingomatics(site, flags.add, { ...flags, ...workers }),
  );

  await html?.write(planPage(site, found));
  if (flags.json) printJson({ ...found, chances: undefined });
  else print(planAccount(site, found));
  if (html) warn(`Wrote ${html.path}.`);
}

export function addPlanCommand(program: Command): void {
  fireCommand(program, "plan", PLAN_TRIALS)
    .description("find where more flingomatics would cut a base's loss to wildfire most")
    .option("--add <n>", "how many flingomatics to build", wholeNumber(1, MOST_ADDED), 1)
    .addHelpText("after", "\nExample:\n  emberwatch plan Cluster_1 --add 2 --html plan.html")
    .action(plan);
}

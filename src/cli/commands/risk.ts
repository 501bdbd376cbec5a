import type { Command } from "commander";
import { assessRisk, RISK_TRIALS } from "../../analysis/risk/assess-risk.js";
import { worstScenario } from "../../analysis/risk/fire-scenario.js";
import { riskAnswer } from "../../report/answers/risk.js";
import { asHtml } from "../../report/html/draw.js";
import { asText } from "../../report/text/draw.js";
import { writeScenario } from "../../scenario/write-scenario.js";
import { type FireFlags, fireCommand } from "../fire-command.js";
import { inputsOf, loadBase } from "../load-save.js";
import { claimOutputs } from "../output/claim.js";
import { print, printJson, warn } from "../terminal.js";
import { withWorkers } from "../with-workers.js";

async function risk(source: string, flags: FireFlags & { worst?: string }): Promise<void> {
  const outputs = await claimOutputs(inputsOf(source, flags), flags, { html: "report", worst: "scenario" });
  const base = await loadBase(source, flags);
  const report = await withWorkers("Wildfires", flags.workers, (workers) => assessRisk(base, { ...flags, ...workers }));

  await outputs.html?.write(asHtml(riskAnswer(base, report)));
  const worst = report.worst && worstScenario(base, report.worst);
  if (worst) await outputs.worst?.write(writeScenario(worst));
  if (flags.json) printJson({ ...report, chances: undefined });
  else print(asText(riskAnswer(base, report)));
  if (flags.html !== undefined) warn(`Wrote ${flags.html}.`);
  if (flags.worst === undefined) return;
  warn(worst ? `Wrote ${flags.worst}.` : `No run lost a structure, so ${flags.worst} was not written.`);
}

export function addRiskCommand(program: Command): void {
  fireCommand(program, "risk", RISK_TRIALS)
    .description("say what one summer wildfire would take from a base")
    .option("--worst <file>", "write the worst run as a scenario, for `play` and `run`")
    .addHelpText(
      "after",
      `
Examples:
  emberwatch risk Cluster_1 --html risk.html
  emberwatch risk unguarded-base --worst worst.yaml`,
    )
    .action(risk);
}

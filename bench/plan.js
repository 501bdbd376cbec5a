// Times `risk` and `plan`, and sets each plan against covering the most structures. Usage: node bench/plan.js [SAVE...]
import { basename } from "node:path";
import { coverMostStructures } from "../dist/analysis/plan/layouts.js";
import { defenceWith } from "../dist/analysis/plan/search.js";
import { runFires } from "../dist/analysis/risk/fire-runner.js";
import { lossCounter } from "../dist/analysis/risk/losses.js";
import { drawTrials, wildfireStarts } from "../dist/analysis/risk/starts.js";
import { estimateDifference, estimateMean } from "../dist/analysis/statistics/estimates.js";
import { findSpots } from "../dist/base/spots.js";
import { assessRisk, planFlingomatics, readSave, siteOfSave } from "../dist/index.js";
import { openSave, threadPool } from "../dist/node.js";
import { largeSave } from "./large-save.js";

const ADDED = [1, 2, 4];
/** The two layouts meet wildfires that neither the search nor the plan's own figures used. */
const JUDGING = { trials: 1000, seed: 2 };

const rounded = (value) => +value.toFixed(2);

/** Each piece of work gets new threads, as a command does. */
async function timed(work) {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  const pool = threadPool();
  const result = await work({ pool }).finally(() => pool.close());
  const { user, system } = process.cpuUsage(cpu);
  const seconds = {
    "wall s": rounded((performance.now() - wall) / 1e3),
    "processor s": rounded((user + system) / 1e6),
  };
  return { result, seconds };
}

async function judge(site, planned, covering) {
  const trials = drawTrials(wildfireStarts(site), JUDGING.trials, JUDGING.seed);
  const { result } = await timed((options) =>
    runFires(site, trials, [[], covering, planned].map(defenceWith), options),
  );
  const [before, covered, afterPlan] = result.map((fires) => fires.map(lossCounter(site.structures)));
  const loss = (losses) => rounded(estimateMean(losses).mean);
  return {
    before: loss(before),
    covering: loss(covered),
    plan: loss(afterPlan),
    "plan − covering": estimateDifference(covered, afterPlan).interval.map(rounded).join(" to "),
  };
}

const paths = process.argv.slice(2);
const saves =
  paths.length > 0 ? paths.map((path) => [basename(path), openSave(path)]) : [["generated", readSave(largeSave())]];
for (const [name, { world }] of saves) {
  const site = siteOfSave(world);
  const rows = { risk: (await timed((options) => assessRisk(site, options))).seconds };
  for (const count of ADDED) {
    const { result, seconds } = await timed((options) => planFlingomatics(site, count, options));
    const covering = coverMostStructures(site, findSpots(site), count);
    rows[`plan --add ${count}`] = { ...seconds, ...(await judge(site, result.places, covering)) };
  }
  console.log(`${name}: ${world.things.length} things, ${site.structures.length} structures in the main base`);
  console.table(rows);
}

import { runTrials } from "../../dist/index.js";
import { threadPool } from "../../dist/node.js";
import { benchScenario, report } from "../support.js";

const SECONDS = 12;

/** Starting the workers and warming them up are part of the time. */
async function trialsPerSecond(workers) {
  const began = performance.now();
  const pool = threadPool(workers);
  const { trials } = await runTrials(benchScenario("wildfire"), {
    pool,
    trials: 1e6,
    signal: AbortSignal.timeout(SECONDS * 1000),
  });
  const seconds = (performance.now() - began) / 1000;
  await pool.close();
  return trials / seconds;
}

const one = await trialsPerSecond(1);
const two = await trialsPerSecond(2);
report(
  "two workers against one",
  `${one.toFixed(1)} to ${two.toFixed(1)} trials a second, ${(two / one).toFixed(2)}×`,
  "1.7×",
  two / one >= 1.7,
);

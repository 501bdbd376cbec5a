import { describe, expect, test } from "vitest";
import { threadPool } from "../../dist/node.js";
import {
  checkScenario,
  compareTrials,
  FireCensus,
  readScenario,
  runScenario,
  runTrials,
  serveJobs,
  TrialError,
  webWorkerPool,
} from "../../src/index.js";
import { referenceCases } from "../support/reference.js";

const cases = referenceCases("trials");
const scenarioOf = (name) => readScenario(cases.find((each) => each.name === name).text);
const thinned = scenarioOf("forest-spacing-5");

describe("what the game did over many seeds", () => {
  const TRIALS = 400;

  test("there are 5 recorded cases", () => {
    expect(cases).toHaveLength(5);
  });

  test.each(cases)("$name", async ({ text, expected }) => {
    const { final } = await runTrials(readScenario(text), { trials: TRIALS });
    for (const [reading, want] of Object.entries(expected.final)) {
      const standardError = want.sd * Math.sqrt(1 / expected.trials + 1 / TRIALS);
      expect(Math.abs(final[reading].mean - want.mean)).toBeLessThanOrEqual(4 * standardError);
      expect(Math.abs(Math.log2(final[reading].sd / want.sd))).toBeLessThanOrEqual(1);
    }
  });
});

/** A worker as a browser makes one, but at the far end of a message channel on this thread. */
function channelWorker() {
  const { port1, port2 } = new MessageChannel();
  serveJobs(port2);
  return Object.assign(port1, { terminate: () => port1.close() });
}

test("the result is the same in any pool, also when it stops at an error", async () => {
  const options = { untilError: 2.5, seed: 11 };
  const alone = await runTrials(thinned, options);
  for (const pool of [threadPool(1), threadPool(3), webWorkerPool(channelWorker, 2)]) {
    expect(await runTrials(thinned, { ...options, pool })).toEqual(alone);
    await pool.close();
  }
  const { mean, interval } = alone.final["world.burnt"];
  expect(interval[1] - mean).toBeLessThanOrEqual(2.5);
  expect([alone.firstSeed, alone.interrupted, alone.trials > 100, alone.trials < 200]).toEqual([11, false, true, true]);
});

test("the named seeds replay as the best, median and worst runs, and chances add up to the mean loss", async () => {
  const { seeds, lost, things } = await runTrials(thinned, { trials: 60 });
  const burnt = (seed) => runScenario(thinned, { seed }).world.root.get(FireCensus).burnt;
  expect([seeds.best, seeds.median, seeds.worst].map(burnt)).toEqual([lost.min, lost.percentiles.p50, lost.max]);
  expect(things.reduce((sum, { chance }) => sum + chance, 0)).toBeCloseTo(lost.mean);
  expect(things.at(-1)).toMatchObject({ id: "first", prefab: "evergreen", x: -2, z: -2, chance: 1 });
});

test("flags, words and things that are gone are counted as they are", async () => {
  const haunted = checkScenario({
    duration: 136,
    entities: [
      { id: "fire", prefab: "campfire" },
      { id: "log", prefab: "log", at: [50, 0] },
    ],
    timeline: [
      { time: 1, do: "haunt", target: "fire" },
      { time: 1, do: "remove", target: "log" },
    ],
    watch: ["fire.fuel", "fire.burning", "fire.status", "log.heat"],
  });
  const { final, seeds, rows, things } = await runTrials(haunted, { trials: 200 });
  const { chance, interval } = final["fire.status"].outcomes.EMBERS;
  expect(interval[0] < 0.25 && 0.25 < interval[1]).toBe(true);
  expect(final["fire.burning"]).toMatchObject({ mean: expect.closeTo(chance), interval });
  expect([final["log.heat"], things[0].chance]).toEqual([{ missing: 200 }, 0]);
  expect([seeds.rankedBy, rows[seeds.best - 1].values[0], rows[seeds.worst - 1].values[0]]).toEqual([
    "fire.fuel",
    6.5,
    0,
  ]);
});

test("scenarios are compared seed for seed", async () => {
  const unguarded = scenarioOf("base-unguarded");
  const { differences } = await compareTrials([unguarded, unguarded, scenarioOf("base-emergency-mode")], {
    trials: 30,
  });
  expect(differences[0]["world.burnt"]).toEqual({ mean: 0, sd: 0, interval: [0, 0] });
  expect(differences[1].lost.interval[1]).toBeLessThan(-6);
});

test("stopping early gives the trials that had finished", async () => {
  const stop = new AbortController();
  const result = await runTrials(thinned, {
    signal: stop.signal,
    onProgress: ({ done }) => done === 7 && stop.abort(),
  });
  expect(result).toEqual({ ...(await runTrials(thinned, { trials: 7 })), interrupted: true });
  await expect(runTrials(thinned, { signal: stop.signal })).rejects.toThrow(/abort/i);
});

test("a failed trial names its seed", async () => {
  const dud = {
    name: "dud",
    build({ world }) {
      if (world.seed === 5) throw new Error("it fizzled");
    },
  };
  const scenario = checkScenario({ duration: 1, entities: [{ prefab: "dud" }] }, { prefabs: [dud] });
  const trials = runTrials(scenario, { trials: 20, prefabs: [dud] });
  await expect(trials).rejects.toThrow(new TrialError(5, 0, "it fizzled"));
});

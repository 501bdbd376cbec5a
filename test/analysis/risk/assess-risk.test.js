import { expect, test } from "vitest";
import { assessRisk } from "../../../src/analysis/risk/assess-risk.js";
import { runFireJob } from "../../../src/analysis/risk/fire-jobs.js";
import { worstScenario } from "../../../src/analysis/risk/fire-scenario.js";
import { siteOfSave, siteOfScenario } from "../../../src/base/site.js";
import { baseScenario } from "../../../src/base/to-scenario.js";
import { readSave } from "../../../src/saves/newest-save.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";
import { runScenario } from "../../../src/scenario/run-scenario.js";
import { writeScenario } from "../../../src/scenario/write-scenario.js";
import { rows, saveTable, WRAPPERS } from "../../saves/write-save.js";
import { siteOf, store } from "./sites.js";

const trials = 20;
const flingomatic = (at, state) => ({ prefab: "firesuppressor", at, ...state });

test("a guarded store is safe, and an unguarded one is lost whenever the fire starts there", async () => {
  const site = siteOf([store(0, 0), store(22, 0), flingomatic([-5, 0])]);
  const report = await assessRisk(site, { trials });
  for (const { at, chance, cover } of report.structures) {
    expect([cover, chance]).toEqual(at[0] < 10 ? ["on", 0] : ["none", expect.closeTo(0.5, 0)]);
  }
  expect(report.expectedLoss.mean).toBeCloseTo(report.structures.reduce((sum, { chance }) => sum + chance, 0));
  expect(report.settings.allOff.loss.mean).toBe(9);
  expect(report.hotSpots).toMatchObject([
    { prefab: "treasurechest", meanLoss: 9, at: [expect.closeTo(22, -1), expect.anything()] },
  ]);
  expect(report.assumptions[0]).toMatch(/one wildfire that nobody fights/);
});

test("an empty flingomatic is reported, and filled for all on and all armed", async () => {
  const site = siteOf([store(0, 0), flingomatic([5, 0], { fuel: 0 }), flingomatic([22, 0], { fuel: 100 })]);
  const { flingomatics, structures, settings } = await assessRisk(site, { trials });
  expect(flingomatics).toMatchObject([
    { state: "empty", covers: 9 },
    { state: "on", low: true, covers: 0 },
  ]);
  expect(structures[0].cover).toBe("empty");
  expect([settings.asSaved.loss.mean, settings.allOn.loss.mean]).toEqual([9, 0]);
  expect(settings.allArmed.loss.mean).toBeGreaterThan(0);
  expect(settings.allArmed.loss.mean).toBeLessThan(9);
});

test("with nothing to start on, there is no risk", async () => {
  const report = await assessRisk(siteOf([{ prefab: "firepit", at: [0, 0] }]));
  expect(report).toMatchObject({ trials: 0, expectedLoss: { mean: 0 }, hotSpots: [], structures: [] });
  expect(report.worst).toBeUndefined();
});

test("the result is the same on any number of workers, and progress runs up to 1", async () => {
  const site = siteOf([store(0, 0), { prefab: "evergreen", at: [8, -8], grid: [4, 4], spacing: 5 }]);
  const shares = [];
  let calls = 0;
  const run = async (_, job) => {
    await new Promise((resolve) => setTimeout(resolve, calls++ % 2 ? 0 : 20));
    return runFireJob(structuredClone(job));
  };
  const shared = await assessRisk(site, {
    trials,
    pool: { size: 3, run },
    onProgress: ({ done, total }) => shares.push(done / total),
  });
  expect(shared).toEqual(await assessRisk(site, { trials }));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test("it can be cancelled", async () => {
  const controller = new AbortController();
  const options = { trials: 20_000, signal: controller.signal, onProgress: () => controller.abort() };
  await expect(assessRisk(siteOf([store(0, 0)]), options)).rejects.toThrow(/aborted/);
});

/** Two stores that only stone walls and an ice box join, beside a wood that runs far from them. */
const { world } = readSave(
  WRAPPERS.plain(
    saveTable({
      treasurechest: [...rows([0, 0], [3, 2], 2), ...rows([50, 0], [2, 2], 2)],
      wall_stone: [{ x: 18, z: 0 }],
      icebox: [{ x: 34, z: 0 }],
      evergreen: [...rows([56, 0], [25, 2], 4), ...rows([-200, 0], [5, 5], 4)],
      grass: rows([-8, 0], [2, 4], 2, { witherable: { withered: true } }),
      firesuppressor: [{ x: -12, z: 2, data: { fueled: { fuel: 500 }, machine: { ison: false } } }],
    }),
  ),
);
const reread = (scenario) => readScenario(writeScenario(scenario));

test("a save and its scenario give the same report", async () => {
  const ofSave = await assessRisk(siteOfSave(world), { trials });
  const scenario = reread(baseScenario(world));
  expect(await assessRisk(siteOfScenario(scenario), { trials })).toEqual(ofSave);
  expect(ofSave.structures).toHaveLength(10);
});

test("the worst run replays to the same loss, alone and in the whole saved world", async () => {
  const site = siteOfSave(world);
  const { worst } = await assessRisk(site, { trials });
  const scenario = reread({ ...worstScenario(site, worst), watch: ["world.burnt", "world.burning"] });
  const farWood = world.things.filter(({ at }) => at[0] < -100);
  for (const entities of [scenario.entities, [...farWood, ...scenario.entities]]) {
    const { samples, world: after } = runScenario({ ...scenario, entities });
    expect([samples["world.burnt"].at(-1), samples["world.burning"].at(-1)]).toEqual([worst.burnt, 0]);
    expect(after.entities().filter((thing) => thing.hasTag("base") && thing.hasTag("burnt"))).toHaveLength(worst.loss);
  }
});

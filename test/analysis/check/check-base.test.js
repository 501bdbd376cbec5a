import { describe, expect, test } from "vitest";
import {
  baseOfScenario,
  checkBase,
  differenceOf,
  fixedBase,
  readScenario,
  runScenario,
  scenarioOfBase,
  writeScenario,
  yearScenario,
} from "../../../src/index.js";
import { checkAnswer } from "../../../src/report/answers/check/check.js";
import { fixWording } from "../../../src/report/answers/check/fixes.js";
import { baseWith, CHESTS, HEAT, NO_HAZARD, STORM } from "./bases.js";

const ROD = { prefab: "lightning_rod", at: [-6, 0] };
const BRIEF = { days: 1, trials: 8 };

describe("lightning", () => {
  test("with a rod and no other hazard nothing is lost, and the verdict says why", async () => {
    const base = baseWith(STORM, [CHESTS, ROD]);
    const check = await checkBase(base, BRIEF);
    expect(check).toMatchObject({ structuresLost: { mean: 0 }, starts: { lightning: { mean: 0 } }, fixes: [] });
    expect(checkAnswer(base, check).verdict).toMatch(/^Nothing threatens.*never.*a rod takes every bolt.*never/);
  });

  test("without one, the first fix is a rod, and it is the only one needed", async () => {
    const check = await checkBase(baseWith(STORM, [CHESTS]), BRIEF);
    expect(check.lostTo).toMatchObject({ wildfire: 0, hounds: 0, other: 0, lightning: check.structuresLost.mean });
    expect(check.fixes).toMatchObject([
      { do: "build", prefab: "lightning_rod", cost: { goldnugget: 4, cutstone: 1 }, structuresLost: { mean: 0 } },
    ]);
  });
});

describe("wildfires at a base whose flingomatic stands empty", async () => {
  const base = baseWith(HEAT, [CHESTS, { prefab: "firesuppressor", at: [2, 6], fuel: 0, on: false }]);
  const options = { days: 2, trials: 8 };
  const updates = [];
  const check = await checkBase(base, { ...options, onUpdate: (early) => updates.push(early) });

  test("take the chests and what is in them", () => {
    expect(check.structuresLost.mean).toBeGreaterThan(4);
    expect(check.itemsLost.mean).toBeGreaterThan(60);
    expect(check.lostTo.wildfire).toBe(check.structuresLost.mean);
  });

  test("are first met by upkeep, at the cost of one tank in logs", () => {
    expect(check.fixes[0]).toMatchObject({ do: "upkeep", spans: [[0, 960]], cost: { log: 11 } });
    expect(check.fixes[0].effect.structures.mean).toBeLessThan(-4);
  });

  test("the fixed base, written out and read again, loses what the last fix promised", async () => {
    const text = writeScenario(scenarioOfBase(fixedBase(base, check.fixes), { calendar: true }));
    const again = await checkBase(baseOfScenario(readScenario(text)), { ...options, fixes: false });
    expect(again.rows).toEqual(check.fixes.at(-1).rows);
  });

  test("the fixed base's almanac no longer calls the flingomatic empty", async () => {
    const fixed = fixedBase(base, check.fixes);
    const answer = checkAnswer(fixed, await checkBase(fixed, { ...options, trials: 2, fixes: false }));
    expect(JSON.stringify(answer)).toContain("Flingomatics: 1 is kept fuelled as planned.");
  });

  test("the bad year is an ordinary scenario that loses as much", () => {
    const { world } = runScenario(yearScenario(base, check, check.badYear.seed));
    const burnt = world.entities().filter((thing) => thing.prefab === "treasurechest" && thing.hasTag("burnt"));
    expect(burnt).toHaveLength(check.badYear.loss.structures.treasurechest);
  });

  test("are all harmless if all are smothered, though they still start", async () => {
    const smothered = await checkBase(base, { ...options, smother: 1 });
    expect(smothered.structuresLost.mean).toBe(0);
    expect(smothered.starts.wildfire.mean).toBeGreaterThan(1);
  });

  test("come with what smothering most of them would change", async () => {
    const smothered = await checkBase(base, { ...options, smother: check.ifSmothered.share, fixes: false });
    expect(check.ifSmothered).toMatchObject(differenceOf(check, smothered));
  });

  test("are told early, and ever more sharply", () => {
    expect(updates[0]).toMatchObject({ trials: 2, stage: "verdict" });
    expect(updates.at(-1).fixes).toEqual(check.fixes);
  });

  test("can be stopped, with the years that have finished", async () => {
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 3 && stop.abort();
    const stopped = await checkBase(base, { ...options, signal: stop.signal, onProgress });
    expect(stopped).toMatchObject({ interrupted: true, rows: check.rows.slice(0, 3) });
  });
});

test("red hounds are counted, and blamed for what they burn", async () => {
  const world = {
    calendar: { day: 200, season: "summer", nextHounds: 5 },
    settings: { ...NO_HAZARD, hounds: "default" },
  };
  const check = await checkBase(baseWith(world, [CHESTS]), { ...BRIEF, fixes: false });
  expect(check.starts.hounds.mean).toBeGreaterThan(1);
  expect(check.lostTo.hounds).toBeGreaterThan(0);
  expect(check.lostTo.hounds).toBe(check.structuresLost.mean);
});

test("the almanac tells when a flingomatic runs dry, and when wildfires can start", async () => {
  const world = { calendar: { day: 50, season: "spring", daysIntoSeason: 18 } };
  const base = baseWith(world, [CHESTS, { prefab: "firesuppressor", at: [2, 6], fuel: 1000 }]);
  const check = await checkBase(base, { days: 20, trials: 2, fixes: false });
  const [{ items }] = checkAnswer(base, check).sections.find(({ title }) => title === "Almanac").blocks;
  expect(items).toEqual([
    "Summer starts on day 52, in 2 days.",
    expect.stringMatching(/^Wildfires can start on days 5\d to 6\d/),
    "Flingomatics: 1 runs dry on day 52.",
  ]);
});

test.each([{ days: 0 }, { days: 1001 }, { players: 0 }, { smother: 2 }, { trials: 1 }])(
  "%o is refused",
  async (options) => {
    await expect(checkBase(baseWith(HEAT, [CHESTS]), options)).rejects.toThrow(RangeError);
  },
);

test("a pile too large to burn one by one is stacked for the year, and that is told", async () => {
  const pile = { prefab: "log", at: [3, 3], grid: [30, 30], spacing: 0.01 };
  const base = baseWith(STORM, [CHESTS, pile]);
  const { entities } = yearScenario(base, { days: 1, players: 1, smother: 0 }, 1);
  const logs = entities.filter(({ prefab }) => prefab === "log");
  expect([logs.length, logs.reduce((sum, { stack = 1 }) => sum + stack, 0)]).toEqual([200, 900]);
  const answer = checkAnswer(base, await checkBase(base, { days: 1, trials: 2, fixes: false }));
  expect(JSON.stringify(answer)).toContain("other stacks: 700 here");
});

test("one new flingomatic goes before the upkeep of many that cost more and spare less, and says so", async () => {
  const idle = [-14, 18].flatMap((x) =>
    [-8, -5, -2, 1, 4, 7, 10, 13].map((z) => ({ prefab: "firesuppressor", at: [x, z], fuel: 0, on: false })),
  );
  const base = baseWith(HEAT, [CHESTS, ...idle]);
  const check = await checkBase(base, { days: 2, trials: 8 });
  expect(check.fixes[0]).toMatchObject({ do: "build", prefab: "firesuppressor" });
  expect(JSON.stringify(checkAnswer(base, check))).toContain("that you have would do less");
});

test("a bad year's items are those that one year in ten loses, whichever year is worst for structures", async () => {
  const base = baseWith(STORM, [CHESTS]);
  const check = await checkBase(base, { ...BRIEF, fixes: false });
  const rows = check.rows.map((row, year) => ({ ...row, items: 1000 + year }));
  expect(checkAnswer(base, { ...check, rows }).verdict).toMatch(/in a bad year \(one in 8\), .* and 1,007 items\.$/);
  const rare = { ...check, rows, itemsLost: { mean: 1007 }, badYear: { ...check.badYear, share: 0.25 } };
  expect(checkAnswer(base, rare).verdict).toMatch(/structures?, and in the worst, 1,007 items\.$/);
});

test("a base meets the same years wherever its centre is taken to be, as building moves it", async () => {
  const base = baseWith(HEAT, [CHESTS, { ...CHESTS, at: [14, 0] }]);
  const rowsOf = async (centre) => (await checkBase({ ...base, centre }, { ...BRIEF, fixes: false })).rows;
  expect(await rowsOf([9, 1])).toEqual(await rowsOf([7, 3]));
});

test("a later fix says what it is measured on top of, and flooring is told patch by patch", async () => {
  const base = baseWith(STORM, [CHESTS, { prefab: "cookpot", at: [10, 2] }]);
  const check = await checkBase(base, BRIEF);
  const places = [2, 6, 10, 30].map((x) => [x, -2]);
  const floor = { ...check.fixes[0], do: "floor", prefab: "turf_dragonfly", places };
  const { effect, steps } = fixWording(base, { ...check, fixes: [check.fixes[0], floor] }, floor);
  expect(effect).toMatch(/^On top of fix 1, saves /);
  expect(steps[0]).toMatch(
    /Lay a patch of 3 \(1 tile up-right and 1 up-left of the Crock Pot\) and one tile \(5 tiles/,
  );
});

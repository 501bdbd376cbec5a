import { expect, test } from "vitest";
import { fuelOutlook } from "../../src/base/upkeep.js";
import { costOf, edited, runScenario, scenarioOfBase } from "../../src/index.js";
import { baseWith, CHESTS } from "../analysis/check/bases.js";

const MACHINE = { prefab: "firesuppressor", at: [2, 6] };
const base = baseWith({}, [{ prefab: "grass", at: [0, -3] }, CHESTS, { ...MACHINE, fuel: 600 }]);
const structuresOf = ({ things, structures }) => structures.map((index) => things[index].prefab);

test("edits leave the base that they were made from, and keep its structures in step", () => {
  const before = structuredClone(base);
  const after = edited(base, [
    { do: "remove", thing: { prefab: "grass", at: [0, -3] } },
    { do: "replace", thing: { prefab: "treasurechest", at: [0, 0] }, prefab: "dragonflychest" },
    { do: "build", prefab: "lightning_rod", at: [9, 9] },
  ]);
  expect(base).toEqual(before);
  expect(structuresOf(after)).toEqual(["dragonflychest", ...structuresOf(base).slice(1), "lightning_rod"]);
  expect(after.things[0].holds).toEqual([{ prefab: "log", stack: 20 }]);
});

test("an edit of a thing that is not there says which", () => {
  expect(() => edited(base, [{ do: "fill", thing: { ...MACHINE, at: [1, 1] } }])).toThrow("no Ice Flingomatic at 1, 1");
});

test("a flingomatic that is kept running is on through its span and armed outside it, for the logs that are told", () => {
  const edits = [{ do: "keepRunning", thing: MACHINE, spans: [[480, 4800]] }];
  const kept = edited(base, edits);
  const scenario = { ...scenarioOfBase(kept), duration: 5280, sampleEvery: 240, watch: ["flingomatic1.fuel"] };
  const fuel = runScenario(scenario).samples["flingomatic1.fuel"];
  expect([fuel[1], fuel[3], fuel.at(-2) - fuel.at(-1)]).toEqual([2400, expect.closeTo(2160, -1), 0]);
  expect(Math.min(...fuel)).toBeGreaterThan(400);
  expect(costOf(base, edits)).toEqual({ log: Math.ceil((1800 + 2 * 1920) / 225) });
  expect([base, kept].map((one) => fuelOutlook(one, one.things.at(-1)).dryAt)).toEqual([600, undefined]);
});

test("flooring is paid for by the batch of four", () => {
  const tiles = [0, 4, 8, 12, 16].map((x) => ({ do: "floor", at: [x, 0] }));
  expect(costOf(base, tiles)).toEqual({ cutstone: 2, dragon_scales: 2 });
});

import { expect, test } from "vitest";
import { assessRisk } from "../../src/analysis/risk/assess-risk.js";
import { countItems } from "../../src/base/counts.js";
import { lossTeller } from "../../src/base/loss.js";
import { lossText } from "../../src/report/base-wording.js";
import { quantitiesText } from "../../src/report/quantities.js";
import { HOT_DAY, siteOf, store } from "../analysis/risk/sites.js";

const stacks = (counts) => Object.entries(counts).map(([prefab, stack]) => ({ prefab, stack }));
const riskOf = (entities) => assessRisk(siteOf(entities, { world: { ...HOT_DAY, loot: true } }), { trials: 4 });

test("a loss is told with its items, the rarest first, and what rebuilding takes after salvage", () => {
  const chests = { prefab: "treasurechest", grid: [3, 1], holds: stacks({ log: 100, cutgrass: 20 }) };
  const site = siteOf([chests, { prefab: "cookpot", at: [0, 3] }]);
  expect(lossText(lossTeller(site)([0, 1, 2, 3], { log: 212, cutgrass: 40 }))).toBe(
    "3 Chests and a Crock Pot, with 40 Cut Grass and 212 Logs; 6 Boards, 4 Twigs, 3 Charcoal and 2 Cut Stone to rebuild",
  );
});

test("a wall is rebuilt from its share of a kit", () => {
  const site = siteOf([store(0, 0), { prefab: "wall_wood", at: [0, 6], grid: [9, 1] }]);
  expect(lossTeller(site)(site.walls, {})).toMatchObject({ walls: { wall_wood: 9 }, rebuild: { boards: 3, rope: 2 } });
});

test("a lone chest loses nothing that it holds, and chests side by side lose what can burn", async () => {
  const holds = [...stacks({ log: 20, gears: 2 }), { prefab: "bundle", holds: stacks({ goldnugget: 5 }) }];
  const alone = await riskOf([{ prefab: "treasurechest", holds }]);
  expect([alone.expectedLoss.mean, alone.itemsLost.mean]).toEqual([1, 0]);
  const { worst, meanLoss } = await riskOf([{ ...store(0, 0), holds }]);
  expect(worst.lost).toMatchObject({ structures: { treasurechest: 9 }, rebuild: { boards: 18 } });
  expect(Object.entries(worst.lost.items)).toEqual([
    ["bundle", 9],
    ["log", 180],
  ]);
  expect(meanLoss.structures).toEqual({ treasurechest: 9 });
});

test("what lies in the base counts, and neither what lies in the woods nor what the fire itself leaves", async () => {
  const line = { prefab: "evergreen", at: [5, 0], grid: [6, 1], spacing: 3 };
  const logs = [3, 19].map((x) => ({ prefab: "log", at: [x, 1], stack: x }));
  const charcoal = { prefab: "icebox", at: [-9, 0], holds: stacks({ charcoal: 7 }) };
  expect((await riskOf([store(0, 0), line, ...logs, charcoal])).meanLoss.items).toEqual({ log: 3 });
});

test("what an explosion breaks is lost, though it cannot burn", async () => {
  const risk = await riskOf([{ prefab: "icebox" }, { prefab: "gunpowder", at: [2, 0] }]);
  expect(risk.worst.lost).toMatchObject({ structures: { icebox: 1 }, items: { gunpowder: 1 } });
});

test.each([
  [{ icebox: 1, beebox: 2, winona_battery_low: 2 }, "an Ice Box, 2 Bee Boxes and 2 Winona's Generators"],
  [{ charcoal: 1, houndstooth: 3, butterfly: 2 }, "1 Charcoal, 3 Hound's Teeth and 2 Butterflies"],
  [{ log: 5, rope: 4, rocks: 3, flint: 2, nitre: 1 }, "5 Logs, 4 Rope, 3 Rocks and 3 more"],
])("%j reads %s", (counts, text) => {
  expect(quantitiesText(counts, 3)).toBe(text);
});

test("a pile too large to burn one by one is stacked, loses as many items, and is told", async () => {
  const site = siteOf([store(0, 0), { prefab: "log", at: [3, 3], grid: [30, 30], spacing: 0.01 }]);
  expect(site.things.filter(({ prefab }) => prefab === "log")).toHaveLength(200);
  const risk = await assessRisk(site, { trials: 2 });
  expect([risk.expectedLoss.mean, risk.itemsLost.mean]).toEqual([9, 900]);
  expect(risk.assumptions.join()).toContain("other stacks: 700 here");
});

test("so are the stacks of a mod's huge chest", () => {
  const [chest] = siteOf([
    {
      prefab: "treasurechest",
      holds: Array(50)
        .fill(stacks({ log: 20, twigs: 3 }))
        .flat(),
    },
  ]).things;
  expect([chest.holds.length, countItems(chest.holds)]).toEqual([24, { log: 1000, twigs: 150 }]);
});

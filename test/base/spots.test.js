import { expect, test } from "vitest";
import { freePlaces, mayStand } from "../../src/base/spots.js";
import { siteOf } from "../analysis/risk/sites.js";

test.each([
  ["treasurechest", 1.75],
  ["wall_stone", 1.75],
  ["meatrack", 2.5],
  ["obstacle", 2.5],
  ["oceanwhirlbigportal", 14],
])("a flingomatic may stand %s's distance from it, %d, and no nearer", (prefab, distance) => {
  const allows = mayStand("firesuppressor", { things: [{ prefab, at: [0, 0] }], ground: [] });
  expect([allows([distance, 0]), allows([distance - 0.01, 0])]).toEqual([true, false]);
});

test("a lightning rod fits between racks where a flingomatic does not", () => {
  const base = siteOf([{ prefab: "meatrack", grid: [2, 1], spacing: 4 }]);
  expect(freePlaces(base, "lightning_rod")).toContainEqual([2, 0]);
  expect(freePlaces(base, "firesuppressor")).not.toContainEqual([2, 0]);
});

import { expect, test } from "vitest";
import { drawTrials, wildfireStarts } from "../../../src/analysis/risk/starts.js";
import { siteOf } from "./sites.js";

const PIT = { prefab: "firepit", at: [0, 0] };

function chances(entities, rest) {
  const site = siteOf(entities, rest);
  return Object.fromEntries(wildfireStarts(site).map(({ index, chance }) => [site.things[index].id, chance]));
}

test("a wildfire starts evenly on the starters and withered plants within 25 of the player", () => {
  const entities = [
    PIT,
    { id: "tree", prefab: "evergreen", at: [25, 0] },
    { id: "far", prefab: "evergreen", at: [26, 0] },
    { id: "burnt", prefab: "evergreen", at: [5, 0], burnt: true },
    { id: "dry", prefab: "grass", at: [0, 5], withered: true },
    { id: "green", prefab: "grass", at: [0, 7] },
    { id: "watered", prefab: "grass", at: [0, 9], protectedFor: 30 },
  ];
  expect(chances(entities)).toEqual({ tree: 0.5, dry: 0.5 });
  expect(chances([...entities, { id: "lure", prefab: "lureplant", at: [9, 9] }])).toEqual({ lure: 1 });
});

test("the player stands at each structure equally often", () => {
  const logs = [-20, 10].map((x, index) => ({ id: `log${index}`, prefab: "log", at: [x, 0] }));
  expect(chances([PIT, { ...PIT, at: [18, 0] }, ...logs])).toEqual({ log0: 0.25, log1: 0.75 });
});

test("out of season, plants are withered unless a running flingomatic waters them", () => {
  const entities = [
    { prefab: "firesuppressor", at: [0, 0] },
    { id: "watered", prefab: "grass", at: [10, 0], withered: true },
    { id: "dry", prefab: "grass", at: [20, 0] },
  ];
  expect(chances(entities, { world: { season: "winter" } })).toEqual({ dry: 1 });
});

test("trials follow the chances, and a skip gives seeds of their own", () => {
  const starts = [0.1, 0.6, 0.3].map((chance, index) => ({ index, chance }));
  const [first, second] = [drawTrials(starts, 50, 0), drawTrials(starts, 50, 0, 50)];
  expect(starts.map(({ index }) => first.filter(({ start }) => start === index).length)).toEqual([5, 30, 15]);
  expect(new Set([...first, ...second].map(({ seed }) => seed)).size).toBe(100);
});

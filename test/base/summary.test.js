import { expect, test } from "vitest";
import { chooseCluster, findClusters } from "../../src/base/clusters.js";
import { summarizeSave } from "../../src/base/summary.js";
import { readSave } from "../../src/saves/newest-save.js";
import { rows, saveTable, WRAPPERS } from "../saves/write-save.js";

const worldOf = (ents) => readSave(WRAPPERS.plain(saveTable(ents))).world;
const basesOf = (ents) => summarizeSave(worldOf(ents)).bases;

test("bases are clusters of built things, burnable or not, the largest first", () => {
  const bases = basesOf({
    beebox: rows([-200, 0], [3, 1], 4),
    treasurechest: [...rows([0, 0], [2, 2], 2), { x: 1, z: 1, data: { burnt: true } }],
    wall_stone: rows([10, 0], [3, 1], 15),
    icebox: [{ x: 50, z: 0 }],
    pighouse: [{ x: 60, z: 0 }],
    spiderden: [{ x: 5, z: 5 }],
  });
  expect(bases).toMatchObject([
    { number: 1, centre: [30, 1], structures: 6, walls: 3, prefabs: { treasurechest: 4, icebox: 1, pighouse: 1 } },
    { number: 2, centre: [-196, 0], structures: 3 },
  ]);
});

test("villages, dens and set pieces are not bases", () => {
  const wild = { pighouse: rows([0, 0], [4, 4], 6), spiderden: rows([99, 0], [3, 3], 5) };
  expect(basesOf(wild)).toEqual([]);
  const setPiece = { treasurechest: [{ x: 200, z: 0 }], wall_wood: rows([200, 2], [30, 1], 1) };
  expect(basesOf({ ...wild, ...setPiece, firesuppressor: [{ x: -90, z: 0 }] })).toMatchObject([{ centre: [-90, 0] }]);
});

test("a lone camp counts when there is nothing else", () => {
  const bases = findClusters(worldOf({ firepit: [{ x: 3, z: 4 }] }).things);
  expect(chooseCluster(bases).centre).toEqual([3, 4]);
  expect(() => chooseCluster(bases, 2)).toThrow("There is no base 2: the only one is base 1.");
});

test("what is not modelled is counted by its reason, in each base and in the whole world", () => {
  const ents = new Map([
    ["treasurechest", rows([0, 0], [3, 1], 2)],
    ["leif", rows([0, 2], [2, 1], 100)],
    ["__proto__", [{ x: 1, z: 3 }]],
    ["pigman", [{ x: 2, z: 3 }]],
    [`statue_KU_abc123`, [{ x: 500, z: 3 }]],
  ]);
  const summary = summarizeSave(readSave(WRAPPERS.blocks({ ...saveTable({}), ents })).world);
  expect(JSON.stringify(summary.bases[0].notModelled)).toBe(
    '{"specialRules":{"leif":1},"unrecognised":{"__proto__":1},"inert":{"pigman":1}}',
  );
  expect(summary).toMatchObject({ entities: 8, notModelled: { specialRules: { leif: 2 } } });
  expect(JSON.stringify(summary)).not.toContain("KU_");
});

const one = (x, z = 0) => [{ x, z }];
const CAMP = { cookpot: one(0), icebox: one(2), meatrack: one(5), tent: one(9) };

test.each([
  ["an abandoned camp", { ...CAMP, skeleton: one(3, 3) }, 0],
  ["the same things without their late owner", CAMP, 1],
  ["a camp where a player died", { ...CAMP, skeleton_player: one(3, 3) }, 1],
  ["an abandoned camp that a player has built on", { ...CAMP, skeleton: one(3, 3), researchlab2: one(-4) }, 1],
  ["a lone chest", { treasurechest: one(0) }, 0],
  ["a village's fire pit", { firepit: one(0), pighouse: rows([6, 0], [3, 1], 6) }, 0],
  ["the pirates' docks", { dock_woodposts: rows([0, 0], [9, 1], 4), boat_cannon: rows([0, 4], [4, 1], 4) }, 0],
])("the bases that %s makes", (_, ents, bases) => {
  expect(basesOf(ents)).toHaveLength(bases);
});

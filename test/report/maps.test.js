import { expect, test } from "vitest";
import { baseOfScenario } from "../../src/base/from-scenario.js";
import { gridCorner, tileAround } from "../../src/base/tiles.js";
import { placeTeller } from "../../src/report/place-wording.js";
import { columns, textOf } from "../../src/report/text/lines.js";
import { mapLines } from "../../src/report/text/map.js";
import { widthOf } from "../../src/report/text/width.js";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";

const plain = (lines) => lines.map((line) => [line].flat().map(textOf).join("").trimEnd());
const tellerFor = (...entities) =>
  placeTeller(
    baseOfScenario(checkScenario({ duration: 1, entities: entities.map(([prefab, ...at]) => ({ prefab, at })) })),
  );

test("the terminal's map has +x down to the left and +z down to the right, on the corners of tiles", () => {
  const ring = (mark, at) => ({ kind: "build", mark, at });
  const map = { things: [{ at: [0, 0], built: true }], rings: [ring("X", [8, 0]), ring("Z", [0, 4])], ground: [] };
  expect(plain(mapLines(map)).slice(0, 5)).toEqual([
    "  ·   ·   ·",
    "    ·   #   ·",
    "  ·   ·   Z",
    "    X   ·   ·",
    "  ·   ·   ·",
  ]);
});

test.each([
  [[8, 0], "2 tiles down-left of the Crock Pot"],
  [[0, 4], "1 tile down-right of the Crock Pot"],
  [[-2, -10], "2½ tiles up-left and ½ up-right of the Crock Pot"],
  [[0.5, 0.5], "right beside the Crock Pot"],
])("%j is %s", (place, words) => {
  expect(tellerFor(["cookpot", 0, 0], ["treasurechest", 0, 12], ["treasurechest", 0, 14])(place)).toBe(words);
});

test("one of several alike is a landmark if it is the outermost, and a thing is none for itself", () => {
  const tell = tellerFor(["treasurechest", 0, 0], ["treasurechest", 0, 6], ["treasurechest", 0, 12]);
  expect(tell([4, 6])).toBe("1½ tiles down-right and 1 down-left of the leftmost Chest");
  expect(tell([0, 0])).toBe("3 tiles up-left of the rightmost Chest");
});

test("the tile grid follows the turf's edges", () => {
  const corner = gridCorner([{ from: [-6, 4], to: [2, 8] }]);
  expect([corner, gridCorner([])]).toEqual([
    [2, 0],
    [0, 0],
  ]);
  expect(tileAround([-3, -3], corner)).toEqual({ from: [-6, -4], to: [-2, 0] });
});

test.each([
  ["基地", 4],
  ["ベース", 6],
  ["기지", 4],
  ["ｶﾅ", 2],
  ["Zoe\u0308", 3],
  ["👩‍🚒", 2],
  ["❤️", 2],
  ["می\u200cروم", 5],
  ["\u001b", 6],
])("%s is %d columns wide", (text, width) => {
  expect(widthOf(text)).toBe(width);
  expect(
    plain(
      columns([
        [text, "a"],
        ["1234567", "b"],
      ]),
    )[0],
  ).toMatch(new RegExp(`[^ ] {${9 - width}}a$`));
});

test("a boat, which may have sailed, is no landmark", () => {
  expect(tellerFor(["cookpot", 0, 0], ["boat", 10, 0])([8, 0])).toBe("2 tiles down-left of the Crock Pot");
});

test("a structure is not called the only one, or the outermost, while one outside the base is in view", () => {
  const entities = [0, 12].map((z) => ({ prefab: "pighouse", at: [0, z] }));
  const base = baseOfScenario(checkScenario({ duration: 1, entities }));
  expect(placeTeller({ ...base, structures: [1] })([0, 4])).toBe("2 tiles up-left of the rightmost Pig House");
});

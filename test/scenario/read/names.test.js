import { expect, test } from "vitest";
import { displayName, placeablePrefabs } from "../../../src/catalog/names.js";
import { actionSchema } from "../../../src/scenario/action-schema.js";
import { resolvePrefab } from "../../../src/scenario/read/prefab-names.js";
import { parseTime } from "../../../src/scenario/read/time.js";
import { parseReading } from "../../../src/scenario/reading-names.js";

test.each([
  ["Ice Flingomatic", "firesuppressor"],
  ["ice fling-o-matic", "firesuppressor"],
  ["flingomatic", "firesuppressor"],
  [" fire pit ", "firepit"],
  ["chest", "treasurechest"],
  ["Log", "log"],
  ["tree", "evergreen"],
  ["Berry Bush", "berrybush"],
  ["Spiky Bush", "marsh_bush"],
  ["Wood Wall", "wall_wood"],
  ["Cave Banana Tree", "cave_banana_tree"],
  ["Carrot", "carrot"],
  ["Winona’s Catapult", "winona_catapult"],
  ["constructor", undefined],
  ["", undefined],
])("the prefab for %j is %s", (name, prefab) => {
  expect(resolvePrefab(name)).toBe(prefab);
});

test("every prefab is found by its own name in any case, and its name on screen finds something", () => {
  for (const prefab of placeablePrefabs()) {
    expect(resolvePrefab(prefab.toUpperCase())).toBe(prefab);
    expect(resolvePrefab(displayName(prefab))).toBeDefined();
  }
});

test.each([
  ["90", 90],
  [" 90S ", 90],
  ["1:30", 90],
  ["0:01.5", 1.5],
  ["1:00:05", 3605],
  ["5 min", 300],
  ["2 days", 960],
  ["0,5 day", 240],
  ["1m 30s", 90],
  ...["", "1:75", "1:5", "2 weeks", "days", "1,500 s", "5 min 3", "NaN"].map((text) => [text, undefined]),
])("the time %j is %s seconds", (text, seconds) => {
  expect(parseTime(text)).toBe(seconds);
});

test.each([
  ["fire.fuel", { subject: "fire", reading: "fuel" }],
  ["fire.tag:NOCLICK", { subject: "fire", reading: "tag", argument: "NOCLICK" }],
  ["a:b.tag:c.d", { subject: "a:b", reading: "tag", argument: "c.d" }],
])("%s splits into its parts", (text, parts) => {
  expect(parseReading(text)).toStrictEqual(parts);
});

test.each([
  [{ type: "addFuel", thing: 3, slot: 0 }, true],
  [{ type: "addFuel", thing: 3, slot: 0, count: 9 }, false],
  [{ type: "drop", slot: "0" }, false],
  [{ type: "drop", slot: -1 }, false],
  [{ type: "walkTo", to: [Number.NaN, 0] }, false],
  [{ type: "fly" }, false],
])("whether %j is an action: %s", (action, valid) => {
  expect(actionSchema.safeParse(action).success).toBe(valid);
});

import { expect, test } from "vitest";
import { displayName, placeablePrefabs } from "../../src/catalog/names.js";
import * as ask from "../../src/catalog/questions.js";
import { Burnable, Edible, Hearth, Propagator, Witherable, World } from "../../src/index.js";

test.each([
  ["item", "log portablefirepit_item carrot_oversized_rotten"],
  ["wall", "wall_wood fence wall_stone"],
  ["structure", "treasurechest icebox campfire firesuppressor winter_tree spiderden"],
  ["plant", "evergreen grass flower tree_rock"],
  ["other", "player a_mods_thing constructor"],
])("the kind is %s for %s", (kind, prefabs) => {
  expect(new Set(prefabs.split(" ").map(ask.kindOf))).toEqual(new Set([kind]));
});

test("a built structure is one that players build to last", () => {
  const built = ["treasurechest", "icebox", "firepit", "portablefirepit", "firesuppressor", "pighouse"];
  expect([...built, "campfire", "wall_wood", "spiderden", "log"].filter(ask.isBuiltStructure)).toEqual(built);
  expect(built.filter(ask.isDwelling)).toEqual(["pighouse"]);
});

test("what is not modelled has a reason, and a name if the catalog knows one", () => {
  const prefabs = ["gunpowder", "icebox", "a_mods_thing"];
  expect([...prefabs, "player", "log", "firepit"].filter(ask.isModelled)).toEqual(["log", "firepit"]);
  expect(prefabs.map(ask.whyNotModelled)).toEqual(["specialRules", "inert", "unrecognised"]);
  expect(["icebox", "a_mods_thing"].map(displayName)).toEqual(["Ice Box", "a_mods_thing"]);
});

test("the answers agree with what every prefab is made of", () => {
  const world = new World();
  for (const prefab of placeablePrefabs().filter(ask.isModelled)) {
    const thing = world.spawn(prefab);
    const plain = !thing.has(Hearth);
    expect({
      prefab,
      item: ask.kindOf(prefab) === "item",
      tree: ask.isTree(prefab),
      food: ask.isFood(prefab),
      withers: ask.isWitherable(prefab),
      burns: ask.isBurnable(prefab),
      spreads: ask.spreadOf(prefab) !== undefined,
    }).toEqual({
      prefab,
      item: thing.hasTag("item"),
      tree: thing.hasTag("tree"),
      food: thing.has(Edible),
      withers: thing.has(Witherable),
      burns: plain && thing.has(Burnable),
      spreads: plain && thing.has(Propagator),
    });
  }
});

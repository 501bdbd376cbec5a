import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogTables } from "../../scripts/catalog-tables.js";
import { displayName, placeablePrefabs } from "../../src/catalog/names.js";
import * as ask from "../../src/catalog/questions.js";
import { Burnable, catalog, Edible, Hearth, Propagator, Witherable, World } from "../../src/index.js";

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

test("a thing has the name that players see, if the catalog knows one", () => {
  expect(["icebox", "a_mods_thing"].map(displayName)).toEqual(["Ice Box", "a_mods_thing"]);
});

test("the answers agree with what every prefab is made of", () => {
  const world = new World();
  for (const prefab of placeablePrefabs().filter(
    (prefab) => ask.isGameThing(prefab) && ask.kindOf(prefab) !== "creature",
  )) {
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
      spreads: thing.find(Propagator)?.acceptsHeat === true,
    });
  }
});

test("the generated tables are what the script makes of the measurements", () => {
  for (const [file, text] of Object.entries(catalogTables())) {
    const stored = readFileSync(new URL(`../../src/catalog/generated/${file}`, import.meta.url), "utf8");
    expect(stored === text, `${file} is stale: run npm run catalog`).toBe(true);
  }
});

test("the catalog has every measured thing, whole", () => {
  const { things } = JSON.parse(readFileSync(new URL("../reference/things.json", import.meta.url), "utf8"));
  const whole = (thing) => (thing.kind ? thing : { ...things[thing.savedAs], ...thing });
  expect(catalog).toEqual(new Map(Object.entries(things).map(([prefab, thing]) => [prefab, whole(thing)])));
});

test.each([
  ["moon_tree", { stage: "normal" }, { burnTime: 45, flameLevel: 3 }],
  ["moon_tree", { stage: "short" }, { burnTime: 22.5, flameLevel: 2 }],
  ["moon_tree", { stump: true }, { burnTime: 20, burnsTo: "ash", spread: "medium", wildfireStarter: false }],
  ["moon_tree", { stage: "short", stump: true }, { burnTime: 10, spread: "medium" }],
  ["marsh_tree", { stump: true }, { burnTime: 10, spread: "small", wildfireStarter: true }],
  ["spiderden", { stage: 3 }, { health: 1000 }],
])("%s as %j", (prefab, growth, figures) => {
  expect(ask.entryOf(prefab, growth)).toMatchObject(figures);
});

test("a recipe opens a kit, and a cost goes down to what is gathered", () => {
  expect(ask.recipeOf("wall_wood")).toEqual({ boards: 0.25, rope: 0.125 });
  expect(ask.recipeOf("homesign")).toEqual({ boards: 1 });
  expect(ask.gatheredCostOf("wall_wood")).toEqual({ log: 1, cutgrass: 0.375 });
  expect(ask.gatheredCostOf("treasurechest")).toEqual({ log: 12 });
  expect(ask.gatheredCostOf("log")).toEqual({ log: 1 });
});

test("a flingomatic keeps the game's distances", () => {
  const from = (other) => ask.placingDistance("firesuppressor", other);
  expect(["treasurechest", "wall_stone", "meatrack", "log", "boat", "watertree_pillar"].map(from)).toEqual([
    1.75, 1.75, 2.5, 1.75, 0, 4,
  ]);
});

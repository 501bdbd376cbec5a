import { expect, test } from "vitest";
import { catalog } from "../../../src/catalog/catalog.js";
import { isGameThing, kindOf } from "../../../src/catalog/questions.js";
import { costumeFor } from "../../../src/web/art/wardrobe.js";
import { MOST_BUILT, MOST_GROWN, MOST_STORED } from "./common-things.js";

test("the things that bases have most of each have a picture of their own, which is not the crate", () => {
  const prefabs = [...MOST_BUILT, ...MOST_GROWN, ...MOST_STORED];
  expect(MOST_BUILT.length).toBeGreaterThanOrEqual(60);
  expect(prefabs.filter((prefab) => !isGameThing(prefab))).toEqual([]);

  const wearers = new Map();
  for (const prefab of [...prefabs, "your_own"]) {
    const { art } = costumeFor(prefab);
    wearers.set(art, [...(wearers.get(art) ?? []), prefab]);
  }
  expect([...wearers.values()].filter((alike) => alike.length > 1)).toEqual([]);
});

test("no plant, item or creature is drawn as a crate", () => {
  const crate = costumeFor("your_own").art;
  const crated = [...catalog.keys()].filter((prefab) => costumeFor(prefab).art === crate);
  expect(crated.filter((prefab) => ["plant", "item", "creature"].includes(kindOf(prefab)))).toEqual([]);
});

test("a boat, tilled soil and what the game hides lie flat, under what stands there", () => {
  const prefabs = ["boat", "farm_soil", "seastack_spawner_rough", "beefaloherd", "mast", "seastack"];
  expect(prefabs.filter((prefab) => costumeFor(prefab).kind !== "flat")).toEqual(["mast", "seastack"]);
});

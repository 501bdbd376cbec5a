import { expect, test } from "vitest";
import { summarizeSave } from "../../src/base/summary.js";
import { readSave } from "../../src/saves/newest-save.js";
import { item, saveTable, WRAPPERS } from "./write-save.js";

const worldOf = (ents) => readSave(WRAPPERS.blocks(saveTable(ents))).world;
function stateOf(data) {
  const [{ prefab, at, ...state }] = worldOf({ thing: [{ x: 0, z: 0, data }] }).things;
  return state;
}

test("slots are read in order, across gaps, and without the keys that mods add", () => {
  const items = new Map([
    [1, item("log", 20)],
    [9, item("rocks")],
    ["modded", item("gears")],
    [4, item("twigs", 250)],
  ]);
  expect(stateOf({ container: { items } }).holds).toEqual([
    { prefab: "log", stack: 20 },
    { prefab: "twigs", stack: 250 },
    { prefab: "rocks" },
  ]);
});

test("what is stored is counted to any depth, without what lies loose or what creatures carry", () => {
  const bundle = (...items) => ({ prefab: "bundle", data: { unwrappable: { items } } });
  const pack = { prefab: "backpack", data: { container: { items: [bundle(item("log", 3), bundle(item("log")))] } } };
  const world = worldOf({
    treasurechest: [{ x: 0, z: 0, data: { container: { items: [pack, item("log", 20)] } } }],
    bundle: [{ x: 1, z: 0, ...bundle(item("rope", 2)) }],
    log: [{ x: 2, z: 0, ...item("log", 7) }],
    mole: [{ x: 3, z: 0, data: { inventory: { items: [item("rocks", 5)] } } }],
    mound: [{ x: 4, z: 0, data: { mounddata: item("amulet") } }],
  });
  expect(summarizeSave(world).stored).toEqual({ log: 24, bundle: 2, rope: 2, backpack: 1 });
});

const crop = (data) => ({ grower: { crops: [{ prefab: "plant_normal", data }] } });

test.each([
  [{ stackable: { stack: 7 } }, { stack: 7 }],
  [{ stackable: { stack: -3 }, container: { items: [] } }, {}],
  [{ growable: { stage: 5 } }, { stage: 5 }],
  [{ size: "tall", growable: { stage: 1 } }, { stage: "tall" }],
  [{ size: "a name", growable: { stage: 2 } }, { stage: 2 }],
  [{ pickable: { protected_cycles: 0.5 } }, { fertilized: true }],
  [{ pickable: { protected_cycles: 0, transplanted: true } }, {}],
  [{ health: { health: 0 } }, { health: 0 }],
  [{ charged: true, chargeleft: 1.2 }, { charge: 2 }],
  [{ lightningrod: true }, { hasRod: true }],
  [{ inventoryitemholder: { item: item("deerclops_eyeball") } }, { hasEye: true }],
  [{ inventoryitemholder: {} }, {}],
  [{ is_rare: true }, { rare: true }],
  [{ dryer: { ingredient: "meat", product: "meat_dried" } }, { making: "meat_dried" }],
  [{ inventory: { equip: { head: item("tophat") } } }, { carries: [{ prefab: "tophat" }] }],
  [crop({ crop: { prefab: "corn", matured: true } }), { crop: { prefab: "corn", ripe: true } }],
  [
    crop({ crop: { prefab: "corn" }, witherable: { withered: true } }),
    { crop: { prefab: "corn", ripe: false, withered: true } },
  ],
  [{ grower: { crops: [] } }, {}],
])("%j is read as %j", (data, state) => {
  expect(stateOf(data)).toEqual(state);
});

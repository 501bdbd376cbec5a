import { expect, test } from "vitest";
import { countItems } from "../../src/base/counts.js";
import { baseOfSave } from "../../src/base/from-save.js";
import { baseOfScenario } from "../../src/base/from-scenario.js";
import { baseScenario, scenarioOfBase } from "../../src/base/to-scenario.js";
import { readSave } from "../../src/saves/newest-save.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { runScenario } from "../../src/scenario/run-scenario.js";
import { writeScenario } from "../../src/scenario/write-scenario.js";
import { item, RICH_TABLE, rows, SECRETS, saveTable, tiles, WRAPPERS } from "../saves/write-save.js";

function exported(ents, options) {
  const { world } = readSave(WRAPPERS.blocks(saveTable(ents, options)));
  return writeScenario(baseScenario(world));
}

test("a base's state is carried into a scenario that runs", () => {
  const text = exported(
    {
      firesuppressor: [{ x: 0, z: 0, data: { fueled: { fuel: 99 }, machine: { ison: false } } }],
      firepit: [{ x: 3, z: 0, data: { fueled: { fuel: 9000 }, queued_charcoal: true } }],
      treasurechest: [{ x: 6, z: 0, data: { burnt: true } }],
      evergreen: [{ x: 9, z: 0, data: { stump: true } }],
      grass: [{ x: 0, z: 3, data: { witherable: { withered: true } } }],
      strawhat: [{ x: 0, z: 6, data: { fueled: { fuel: 5 } } }],
      homesign: [{ x: 0, z: 9 }],
      icebox: [{ x: -3, z: 0 }],
    },
    { map: { tiles: tiles(60, 60, (tx, tz) => (tx === 31 && tz === 30 ? 32 : 6)) } },
  );
  for (const secret of SECRETS) expect(text).not.toContain(secret);
  const scenario = readScenario(text);
  expect(scenario.ground).toEqual([{ turf: "scale", from: [2, -2], to: [6, 2] }]);
  expect(scenario.entities).toEqual([
    { prefab: "evergreen", at: [9, 0], stump: true },
    { prefab: "firepit", at: [3, 0], fuel: 9000, queuedCharcoal: true, tags: ["base"] },
    { id: "flingomatic1", prefab: "firesuppressor", at: [0, 0], fuel: 99, on: false, tags: ["base"] },
    { prefab: "grass", at: [0, 3], withered: true },
    { prefab: "homesign", at: [0, 9], tags: ["base"] },
    { prefab: "icebox", at: [-3, 0], tags: ["base"] },
    { prefab: "strawhat", at: [0, 6] },
    { prefab: "treasurechest", at: [6, 0], burnt: true },
  ]);
  const { steps, samples } = runScenario({ ...scenario, duration: 1, watch: ["flingomatic1.fuel"] });
  expect(steps).toEqual([]);
  expect(samples["flingomatic1.fuel"]).toEqual([99, 99]);
});

test("it holds a line of trees as far as fire can follow it, and not past a gap", () => {
  const evergreen = [...rows([10, 0], [20, 1], 5), ...rows([115, 0], [5, 1], 5)];
  const { entities } = readScenario(exported({ treasurechest: rows([0, 0], [3, 1], 2), evergreen }));
  expect(Math.max(...entities.map(({ at }) => at[0]))).toBe(105);
});

test("contents, growth and shelters are carried, and come back from the scenario as they went", () => {
  const base = baseOfSave(readSave(WRAPPERS.plain(RICH_TABLE)).world);
  const stateOf = (name) => base.things.find(({ prefab }) => prefab === name);
  const bundle = (inner) => ({ prefab: "bundle", holds: [inner] });
  expect(Object.fromEntries(base.things.map((thing) => [thing.prefab, thing]))).toMatchObject({
    treasurechest: { holds: [{ prefab: "log", stack: 20 }, bundle(bundle({ prefab: "rope", stack: 3 }))] },
    grass: { fertilized: true },
    moon_tree: { stage: "tall" },
    wall_wood: { health: 50 },
    lightning_rod: { charge: 3 },
    meatrack: { holds: [{ prefab: "meat_dried" }] },
    fast_farmplot: { crop: { prefab: "corn", ripe: true } },
    sewing_mannequin: { holds: [{ prefab: "twigs" }, { prefab: "strawhat" }] },
    deerclopseyeball_sentryward: { holds: [{ prefab: "deerclops_eyeball" }] },
    gunpowder: { stack: 2 },
  });
  expect(stateOf("mast").tags).toEqual(["base", "insandstorm", "lightningrod"]);
  expect(base).toMatchObject({ mods: 1, playerAge: 17, settings: { wildfires: "often", winter: 9 } });

  const scenario = readScenario(writeScenario(scenarioOfBase(base, { calendar: true })));
  expect({ ...baseOfScenario(scenario), weather: base.weather, looks: base.looks }).toEqual(base);
  const { samples } = runScenario({ ...scenario, watch: ["world.day"] });
  expect([samples["world.day"][0], samples["world.day"].at(-1)]).toEqual([42, 43]);
});

test("rods and great trees are kept as far out as they can act on a bolt near the base", () => {
  const far = { lightning_rod: rows([49, 0], [2, 1], 150), watertree_pillar: rows([77, 0], [2, 1], 2) };
  const { entities } = readScenario(exported({ treasurechest: rows([-4, 0], [3, 1], 2), ...far }));
  expect(entities.map(({ at }) => at[0]).filter((x) => x > 0)).toEqual([49, 77]);
});

test("mods' things become obstacles, and bundles too deep for a scenario lose nothing", () => {
  const nested = (depth) => ({
    prefab: "bundle",
    data: { unwrappable: { items: [depth ? nested(depth - 1) : item("log", 5)] } },
  });
  const container = { items: [nested(29), item("mod_gem")] };
  const scenario = readScenario(
    exported({ treasurechest: rows([0, 0], [3, 1], 2, { container }), mod_hut: [{ x: 0, z: 5 }] }),
  );
  expect(scenario.entities[0]).toEqual({ id: "mod_hut-1", prefab: "obstacle", at: [0, 5], tags: ["modded"] });
  expect(baseOfScenario(scenario).notModelled.unrecognised).toEqual({ mod_hut: 1 });
  expect(countItems(scenario.entities[1].holds)).toEqual({ bundle: 30, log: 5 });
});

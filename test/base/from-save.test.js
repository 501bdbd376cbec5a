import { expect, test } from "vitest";
import { baseScenario } from "../../src/base/to-scenario.js";
import { readSave } from "../../src/saves/newest-save.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { runScenario } from "../../src/scenario/run-scenario.js";
import { writeScenario } from "../../src/scenario/write-scenario.js";
import { rows, SECRETS, saveTable, tiles, WRAPPERS } from "../saves/write-save.js";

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

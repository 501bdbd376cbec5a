import { expect, test } from "vitest";
import { checkBase } from "../../../src/analysis/check/check-base.js";
import { fixedBase } from "../../../src/analysis/check/fixes.js";
import { inlinePool } from "../../../src/analysis/pool.js";
import { baseOfScenario } from "../../../src/base/from-scenario.js";
import { whyNot } from "../../../src/report/page/refusals.js";
import { contentsOf } from "../../../src/report/page/thing-facts.js";
import { yearStrip } from "../../../src/report/page/year-strip.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { fitted, pixelOf, placeOf, zoomed } from "../../../src/web/check/map/view.js";
import { Workbench } from "../../../src/web/check/workbench.js";

const SETTINGS = { trials: 4, days: 4 };
const base = baseOfScenario(
  checkScenario({
    duration: 1,
    world: { calendar: { day: 130, season: "summer", daysIntoSeason: 6 }, settings: { wildfires: "always" } },
    ground: [{ turf: "ocean", from: [20, -20], to: [40, 20] }],
    entities: [
      { prefab: "treasurechest", at: [0, 0], grid: [3, 2], spacing: 2 },
      { prefab: "firesuppressor", at: [2, 8], fuel: 100 },
    ],
  }),
);
const machine = { prefab: "firesuppressor", at: [2, 8] };
const chest = { prefab: "treasurechest", at: [0, 0] };

const finished = (study) => expect.poll(() => study.running, { timeout: 60_000 }).toBe(false);

async function opened() {
  const bench = new Workbench(base, SETTINGS, inlinePool(), () => {});
  await finished(bench.original);
  return bench;
}

test("an answer goes with its scene, and comes back with it", async () => {
  const bench = await opened();
  const first = bench.check;
  bench.tick(0, true);
  expect(bench.check).toBeUndefined();
  await finished(bench.scene.study);
  const fixed = bench.check;
  const alone = await checkBase(fixedBase(base, first.fixes.slice(0, 1)), { ...SETTINGS, fixes: false });
  expect(fixed.rows).toEqual(alone.rows);
  expect(bench.cost).toEqual(first.fixes[0].cost);

  bench.undo();
  expect([bench.check === first, bench.isChanged, bench.canUndo]).toEqual([true, false, false]);
  bench.redo();
  expect(bench.check).toBe(fixed);
});

test("a scene that was left unfinished is worked out anew, and a new change ends the redoing", async () => {
  const bench = await opened();
  bench.change({ players: 2 });
  bench.undo();
  bench.redo();
  await finished(bench.scene.study);
  expect(bench.check).toMatchObject({ players: 2, trials: 4, interrupted: false });
  expect(bench.toDo.before).toBeUndefined();
  bench.undo();
  bench.change({ range: 30 });
  expect([bench.canRedo, bench.base.tuning.detector.range]).toEqual([false, 30]);
  bench.close();
});

test("an edit of what is gone is left out, and what is pinned stays on the card", async () => {
  const bench = await opened();
  bench.make({ do: "remove", thing: machine });
  bench.make({ do: "fill", thing: machine });
  bench.make({ do: "build", prefab: "lightning_rod", at: [-6, 0] });
  bench.pin();
  expect([bench.isChanged, bench.canUndo, bench.cost]).toEqual([false, false, {}]);
  await expect.poll(() => bench.baseline.study.sharp, { timeout: 60_000 }).toBe(true);
  bench.close();
  expect(bench.toDo.tasks.map(({ title }) => title)).toEqual(["Remove the Ice Flingomatic", "Build a Lightning Rod"]);
  expect(bench.toDo.cost).toMatchObject({ goldnugget: 4 });
});

test("a question goes before the search for fixes, and one that was dropped costs nothing", async () => {
  const inline = inlinePool();
  const asked = [];
  const run = (job, input) => asked.push(input.living.players) && inline.run(job, input);
  const bench = new Workbench(base, SETTINGS, { ...inline, run }, () => {});
  await expect.poll(() => bench.original.sharp, { timeout: 60_000, interval: 1 }).toBe(true);
  asked.length = 0;
  bench.change({ players: 2 });
  bench.change({ players: 3 });
  await finished(bench.original);
  expect(asked.join("")).toMatch(/^3{3,}1[13]+$/);
});

test.each([
  [{ do: "build", prefab: "lightning_rod", at: [-8, 0] }, undefined],
  [{ do: "build", prefab: "lightning_rod", at: [0.5, 0] }, "Something stands too near. Choose another place."],
  [{ do: "build", prefab: "lightning_rod", at: [30, 0] }, "It needs land. Choose another place."],
  [{ do: "move", thing: chest, to: [-0.5, 0] }, undefined],
  [{ do: "floor", at: [30, 2] }, "Flooring needs land."],
])("%j is refused with %s", (edit, refusal) => {
  expect(whyNot(base, edit)).toBe(refusal);
});

test("the strip has the seasons in proportion, and the day on which the fuel ends", async () => {
  const strip = yearStrip((await checkBase(base, { days: 12, trials: 2, fixes: false })).almanac);
  expect(strip.seasons).toEqual([
    { season: "summer", firstDay: 130, length: 9 / 12 },
    { season: "autumn", firstDay: 139, length: 3 / 12 },
  ]);
  expect(strip.events[0]).toMatchObject({ label: "1 flingomatic dry, day 130", at: expect.closeTo(100 / 480 / 12, 3) });
});

test("what a chest holds includes what is in its bundles", () => {
  const holds = [
    { prefab: "log", stack: 5 },
    { prefab: "bundle", holds: [{ prefab: "log", stack: 2 }] },
  ];
  expect(contentsOf({ holds })).toEqual({ log: 7, bundle: 1 });
});

test("the page's map has +x down to the left and +z down to the right, and zooms about the pointer", () => {
  const view = fitted({ heading: 45, width: 400, height: 300 }, [{ at: [-9, -9] }, { at: [9, 9] }], 4);
  const side = (at) => [Math.sign(pixelOf(view, at).x - 200), Math.sign(pixelOf(view, at).y - 150)];
  expect([side([4, 0]), side([0, 4])]).toEqual([
    [-1, 1],
    [1, 1],
  ]);
  const pointer = { x: 30, y: 40 };
  expect(placeOf(zoomed(view, 2, pointer), pointer)).toEqual(placeOf(view, pointer).map((at) => expect.closeTo(at)));
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { burn } from "../../../src/analysis/risk/burn.js";
import { defended, SETTINGS } from "../../../src/analysis/risk/defences.js";
import { runFireJob } from "../../../src/analysis/risk/fire-jobs.js";
import { drawTrials, wildfireStarts } from "../../../src/analysis/risk/starts.js";
import { HOT_DAY, siteOf } from "./sites.js";

const coordinate = fc.integer({ min: -130, max: 130 }).map((halves) => halves / 2);
const clump = (prefabs, state = {}) =>
  fc.record({
    prefab: fc.constantFrom(...prefabs),
    at: fc.tuple(coordinate, coordinate),
    grid: fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 4 })),
    spacing: fc.constantFrom(2, 3.5, 5, 7),
    ...state,
  });
const single = (prefabs, state) =>
  fc.record({ prefab: fc.constantFrom(...prefabs), at: fc.tuple(coordinate, coordinate), ...state });
const several = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });

const world = fc
  .tuple(
    several(clump(["treasurechest", "pighouse", "meatrack", "wall_wood"]), 4),
    several(clump(["evergreen", "log", "moon_tree_tall"], { burnt: fc.constantFrom(false, false, false, true) }), 12),
    several(clump(["grass", "berrybush"], { withered: fc.boolean() }), 8),
    several(single(["firesuppressor"], { on: fc.boolean(), fuel: fc.constantFrom(0, 20, 2000) }), 5),
    several(single(["campfire", "firepit"], { fuel: fc.constantFrom(0, 200) }), 2),
  )
  .map((groups) => [{ prefab: "cookpot", at: [0, 0], grid: [3, 1], spacing: 3 }, ...groups.flat()]);

/** Returns how many things burnt in all. */
function expectSameAsWhole(site, trials, defences) {
  let burnt = 0;
  for (const [number, fires] of runFireJob({ site, trials, defences }).entries()) {
    for (const [index, fire] of fires.entries()) {
      const things = defended(site.things, defences[index]);
      const { extent, ...whole } = burn(site, things, trials[number], { things: new Set(things), frontier: new Set() });
      expect(fire).toEqual(whole);
      burnt += fire.burnt.length;
    }
  }
  return burnt;
}

test("simulating only what a fire can reach gives the fire of the whole world", () => {
  const defences = [...SETTINGS.map((setting) => ({ setting })), { setting: "asSaved", added: [[9, 9]] }];
  const ground = [{ turf: "scale", from: [10, -30], to: [18, 30] }];
  let burnt = 0;
  const property = fc.property(world, fc.nat(), (entities, seed) => {
    const site = siteOf(entities, { ground });
    burnt += expectSameAsWhole(site, drawTrials(wildfireStarts(site), 3, seed), defences);
  });
  fc.assert(property, { seed: 6, numRuns: 15 });
  expect(burnt).toBeGreaterThan(1000);
});

test("so it does with contents, explosives, crops, boats, drops and a Crystaleyezer", () => {
  const holds = fc
    .subarray(["log", "charcoal", "gunpowder", "gears"])
    .map((all) => all.map((prefab) => ({ prefab, stack: 2 })));
  const close = (groups) => groups.flat().map((thing) => ({ ...thing, at: thing.at.map((value) => value / 2) }));
  const crowded = fc
    .tuple(
      several(clump(["treasurechest", "icebox", "backpack"], { holds }), 5),
      several(clump(["evergreen", "beehive", "slurtleslime", "wall_stone", "miniflare"]), 5),
      several(clump(["fast_farmplot"], { crop: fc.constant({ prefab: "corn" }), withered: fc.boolean() }), 2),
      several(single(["boat"]), 2),
      several(single(["firesuppressor"], { on: fc.boolean(), fuel: fc.constantFrom(0, 2000) }), 2),
    )
    .map(close);
  const eye = { prefab: "deerclopseyeball_sentryward", at: [45, 0], holds: [{ prefab: "deerclops_eyeball" }] };
  const defences = SETTINGS.map((setting) => ({ setting }));
  let burnt = 0;
  const property = fc.property(crowded, fc.nat(), (entities, seed) => {
    const site = siteOf([...entities, eye], { world: { ...HOT_DAY, loot: true } });
    burnt += expectSameAsWhole(site, drawTrials(wildfireStarts(site), 3, seed), defences);
  });
  fc.assert(property, { seed: 7, numRuns: 12, endOnFailure: true });
  expect(burnt).toBeGreaterThan(500);
});

test("plants that no fire reaches still keep a flingomatic busy", () => {
  const site = siteOf([
    { prefab: "treasurechest", at: [-26, -6], grid: [8, 5], spacing: 2.5 },
    { prefab: "firesuppressor", at: [0, 0] },
    { prefab: "grass", at: [2, -10], grid: [3, 5], spacing: 5 },
  ]);
  const trials = drawTrials(wildfireStarts(site), 30, 1);
  expect(expectSameAsWhole(site, trials, [{ setting: "asSaved" }])).toBeGreaterThan(0);
});

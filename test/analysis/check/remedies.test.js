import { expect, test } from "vitest";
import { proposeFirebreak } from "../../../src/analysis/check/remedies/firebreak.js";
import { proposeFlingomatics } from "../../../src/analysis/check/remedies/flingomatics.js";
import { proposeRods } from "../../../src/analysis/check/remedies/rods.js";
import { proposeFlooring, proposeScaledChest } from "../../../src/analysis/check/remedies/scales.js";
import { distance } from "../../../src/base/points.js";
import { mayStand } from "../../../src/base/spots.js";
import { baseOfScenario, checkScenario } from "../../../src/index.js";
import { baseWith, CHESTS, HEAT } from "./bases.js";

const SEASONS = { wildfire: [[0, 480]], hounds: [[0, 480]] };

/** One fire that took every structure, by way of the first thing of a prefab. */
function evidence(base, carrier, cause = "wildfire") {
  const via = carrier ? [base.things.findIndex(({ prefab }) => prefab === carrier)] : [];
  const lost = base.structures.map((index) => ({ index, via }));
  return { base, seasons: SEASONS, fires: [{ cause, at: [0, -2], seconds: 10, lost }] };
}

test("grass that carries fire is moved out of reach of everything, to where it can be planted", () => {
  const base = baseWith(HEAT, [CHESTS, { prefab: "grass", at: [0, -3], grid: [4, 1], spacing: 1 }]);
  const [{ remedy }] = proposeFirebreak(evidence(base, "grass"));
  expect([remedy.do, remedy.edits.length]).toEqual(["move", 4]);
  for (const { to } of remedy.edits) {
    expect(mayStand("grass", base)(to)).toBe(true);
    expect(Math.min(...base.things.map(({ at }) => distance(at, to)))).toBeGreaterThan(8);
  }
});

test("a tree or a loose pile is cleared, but reeds are never dug up", () => {
  const near = (prefab) => evidence(baseWith(HEAT, [CHESTS, { prefab, at: [0, -3] }]), prefab);
  expect(["evergreen", "log"].map((prefab) => proposeFirebreak(near(prefab))[0].remedy.do)).toEqual(["clear", "clear"]);
  expect(proposeFirebreak(near("reeds"))).toEqual([]);
});

test("on an island nothing is built in the water, and plants with nowhere to go are cleared", () => {
  const ground = [
    { turf: "ocean", from: [-60, -60], to: [60, 60] },
    { turf: "grass", from: [-4, -8], to: [8, 8] },
  ];
  const entities = [CHESTS, { prefab: "grass", at: [0, -3] }];
  const base = baseOfScenario(checkScenario({ duration: 1, world: HEAT, ground, entities }));
  const built = [...proposeFlingomatics(evidence(base)), ...proposeRods(evidence(base, undefined, "lightning"))];
  expect(built.map(({ remedy }) => remedy.places.map(mayStand(remedy.prefab, base)))).toEqual([[true], [true]]);
  expect(proposeFirebreak(evidence(base, "grass"))[0].remedy.do).toBe("clear");
});

test("flooring goes under what spreading fire took, and not under what was lit outright", () => {
  const base = baseWith(HEAT, [CHESTS, { prefab: "grass", at: [0, -3] }]);
  expect(proposeFlooring(evidence(base, "grass"))[0].remedy.places).toEqual([
    [2, 2],
    [6, 2],
  ]);
  expect(proposeFlooring(evidence(base))[0].remedy.places).toEqual([]);
});

test("the scaled chest replaces the fullest chest, unless it would not fit there", () => {
  const full = { prefab: "treasurechest", at: [8, 0], holds: Array(9).fill({ prefab: "log", stack: 20 }) };
  const placeOf = (entities) => proposeScaledChest(evidence(baseWith(HEAT, entities)))[0].remedy.places;
  expect(placeOf([CHESTS, full])).toEqual([[8, 0]]);
  expect(placeOf([CHESTS, full, { prefab: "treasurechest", at: [9, 0] }])).toEqual([[0, 0]]);
});

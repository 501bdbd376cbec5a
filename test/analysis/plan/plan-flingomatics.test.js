import { expect, test } from "vitest";
import { planFlingomatics } from "../../../src/analysis/plan/plan-flingomatics.js";
import { runFireJob } from "../../../src/analysis/risk/fire-jobs.js";
import { distance } from "../../../src/base/points.js";
import { siteOf, store } from "../risk/sites.js";

const trials = 20;

test("it guards the store that burns, not the larger group that cannot", async () => {
  const ground = [{ turf: "scale", from: [-40, -20], to: [-10, 20] }];
  const fireproof = { prefab: "treasurechest", at: [-34, -4], grid: [4, 4], spacing: 2 };
  const site = siteOf([fireproof, { prefab: "homesign", at: [-11, 0] }, store(8, 0)], { ground });
  const plan = await planFlingomatics(site, 1, { trials });
  expect(plan.places).toHaveLength(1);
  expect(distance(plan.places[0].at, [8, 0])).toBeLessThan(15);
  expect(plan.saved.interval[0]).toBeGreaterThan(0);
  expect(plan.saved.mean).toBeCloseTo(plan.before.mean - plan.after.mean);
});

test("a place is on land, clear of other things, and can be paced from a structure", async () => {
  const ground = [
    { turf: "ocean", from: [-50, -50], to: [50, -3] },
    { turf: "void", from: [-50, 3], to: [50, 50] },
  ];
  const rocks = { prefab: "obstacle", at: [-30, 0], grid: [20, 1], spacing: 2 };
  const site = siteOf([store(0, 0), rocks], { ground });
  const { places, after } = await planFlingomatics(site, 3, { trials });
  expect(after.mean).toBe(0);
  expect(places).toHaveLength(1);
  const [{ at, landmarks }] = places;
  expect(Math.abs(at[1])).toBeLessThan(3);
  for (const thing of site.things) expect(distance(thing.at, at)).toBeGreaterThanOrEqual(2);
  expect(landmarks[0].at.map((from, axis) => from + 4 * landmarks[0].offsetInTiles[axis])).toEqual(at);
});

test("it spares a fire pit if it can, and warns if it cannot", async () => {
  const stores = [store(0, -9), store(0, 9)];
  const withPit = (at) => planFlingomatics(siteOf([...stores, { prefab: "firepit", at }]), 1, { trials });
  const spared = await withPit([12, 0]);
  expect([spared.places[0].douses, spared.after.mean]).toEqual([[], 0]);
  expect(distance(spared.places[0].at, [12, 0])).toBeGreaterThan(15);
  const doused = await withPit([0, 0]);
  expect(doused.places[0].douses).toEqual([{ prefab: "firepit", at: [0, 0] }]);
  expect(doused.sparingHearths.places[0].douses).toEqual([]);
  expect(doused.sparingHearths.after.mean).toBeGreaterThan(doused.after.mean);
});

test.each([
  ["the base is safe already", [{ prefab: "firesuppressor", at: [5, 0] }], []],
  ["there is nowhere to build", [], [{ turf: "ocean", from: [-99, -99], to: [99, 99] }]],
])("nothing helps when %s", async (_, others, ground) => {
  const plan = await planFlingomatics(siteOf([store(0, 0), ...others], { ground }), 2, { trials });
  expect(plan).toMatchObject({ places: [], after: plan.before, saved: { mean: 0 } });
});

test("the figures come from seeds that the search did not use", async () => {
  const jobs = [];
  const run = async (_, job) => {
    jobs.push(job);
    return runFireJob(job);
  };
  await planFlingomatics(siteOf([store(0, 0)]), 1, { trials, pool: { size: 1, run } });
  const isFinal = ({ defences }) => defences.length === 2 && defences[0].added.length === 0;
  const seedsOf = (some) => new Set(some.flatMap((job) => job.trials.map(({ seed }) => seed)));
  expect([seedsOf(jobs.filter(isFinal)).size, seedsOf(jobs.filter((job) => !isFinal(job))).size]).toEqual([20, 20]);
  expect(seedsOf(jobs).size).toBe(40);
});

test("the number to add is checked", async () => {
  await expect(planFlingomatics(siteOf([store(0, 0)]), 0)).rejects.toThrow(/from 1 to 20/);
});

import { describe, expect, test } from "vitest";
import { studentBound } from "../../src/analysis/statistics/distributions.js";
import { estimateChance, estimateDifference, estimateMean } from "../../src/analysis/statistics/estimates.js";
import { summarize } from "../../src/analysis/statistics/summary.js";
import { World } from "../../src/index.js";

const REPEATS = 2000;
const { root } = new World({ seed: 7 });
const uniform = () => root.random();
const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
const sample = (size, draw) => Array.from({ length: size }, draw);
const covers = ({ interval }, truth) => interval[0] <= truth && truth <= interval[1];
const coverage = (estimate, truth) => sample(REPEATS, estimate).filter((each) => covers(each, truth)).length / REPEATS;

test.each([
  [1, 12.7062],
  [4, 2.7764],
  [30, 2.0423],
  [1_000_000, 1.96],
])("Student's bound for %d degrees of freedom is %d", (degrees, bound) => {
  expect(studentBound(0.95, degrees)).toBeCloseTo(bound, 3);
});

describe("a mean's interval covers the truth 95% of the time", () => {
  test.each([
    ["5 normal draws", 5, () => 10 + 3 * normal(), 10],
    ["30 uniform draws", 30, uniform, 0.5],
    ["200 exponential draws", 200, () => -Math.log(1 - uniform()), 1],
    ["200 two-peaked draws", 200, () => (uniform() < 0.2 ? 1 : 37), 29.8],
  ])("for %s", (_name, size, draw, truth) => {
    expect(Math.abs(coverage(() => estimateMean(sample(size, draw)), truth) - 0.95)).toBeLessThan(0.02);
  });

  test("for a paired difference, however much the pairs vary together", () => {
    const estimate = () => {
      const before = sample(20, () => 100 * normal());
      return estimateDifference(
        before,
        before.map((value) => value + 2 + normal()),
      );
    };
    expect(Math.abs(coverage(estimate, 2) - 0.95)).toBeLessThan(0.02);
    expect(estimate().sd).toBeLessThan(2);
  });
});

test.each([0, 0.0018, 0.01, 0.3, 0.5, 0.99, 0.9982, 1])(
  "a chance of %d is covered at least 95%% of the time",
  (chance) => {
    const tries = 100;
    let ways = 1;
    let covered = 0;
    for (let hits = 0; hits <= tries; hits++) {
      if (covers(estimateChance(hits, tries), chance))
        covered += ways * chance ** hits * (1 - chance) ** (tries - hits);
      ways *= (tries - hits) / (hits + 1);
    }
    expect(covered).toBeGreaterThanOrEqual(0.95);
  },
);

test("a chance's interval is no wider than it must be", () => {
  expect(estimateChance(0, 1000).interval).toEqual([0, expect.closeTo(1 - 0.025 ** (1 / 1000), 9)]);
  expect(estimateChance(5, 10).interval).toEqual([expect.closeTo(0.1871, 4), expect.closeTo(0.8129, 4)]);
  expect(estimateChance(500_000, 1_000_000).interval[1]).toBeCloseTo(0.50098, 5);
});

test("a summary shows both peaks, and percentiles that occurred", () => {
  const { percentiles, histogram, mean } = summarize([...Array(30).fill(1), ...Array(70).fill(36)]);
  expect([mean, percentiles]).toEqual([25.5, { p5: 1, p25: 1, p50: 36, p75: 36, p95: 36 }]);
  expect(histogram.filter(({ count }) => count > 0)).toEqual([
    { from: 1, to: 3, count: 30 },
    { from: 34, to: 36, count: 70 },
  ]);
});

test("equal values have no deviation, and one value has no interval", () => {
  expect(summarize([0.1, 0.1, 0.1])).toMatchObject({ mean: 0.1, sd: 0, histogram: [{ from: 0.1, to: 0.1, count: 3 }] });
  expect(summarize([4]).interval).toBeNull();
});

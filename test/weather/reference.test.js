import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkScenario, runScenario } from "../../src/index.js";

const { pairs, far, tolerance } = JSON.parse(readFileSync(new URL("../reference/year/days.json", import.meta.url)));

describe("from one save that the shipped game wrote to a later one", () => {
  test("there are 70 near pairs and 10 far ones", () => {
    expect([pairs.length, far.length]).toEqual([70, 10]);
  });

  test.each([...pairs, ...far].map((pair, index) => ({ ...pair, index })))(
    "pair $index, $ticks ticks apart",
    ({ ticks, world, later, missed = [] }) => {
      const keys = Object.keys(later).filter((key) => !missed.includes(key));
      const duration = ticks / 30;
      const watch = keys.map((key) => `world.${key}`);
      const { samples } = runScenario(checkScenario({ duration, sampleEvery: duration, world, watch }));
      for (const key of keys) {
        const got = samples[`world.${key}`].at(-1);
        if (key in tolerance) expect(Math.abs(got - later[key]), key).toBeLessThanOrEqual(tolerance[key]);
        else expect(got, key).toBe(later[key]);
      }
    },
  );
});

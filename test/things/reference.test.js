import { expect, test } from "vitest";
import { Playback } from "../../src/scenario/playback.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { readerOf } from "../../src/scenario/readings.js";
import { referenceCases } from "../support/reference.js";

const TRIALS = 200;
const cases = [...referenceCases("bases"), ...referenceCases("year/trials")];

test("there are 7 recorded cases of what burns in a base, and 5 of what a year brings", () => {
  expect(cases).toHaveLength(12);
});

test.each(cases)("$name", ({ text, expected }) => {
  const scenario = readScenario(text);
  const readings = Object.keys(expected.final);
  const endings = Array.from({ length: TRIALS }, (_, seed) => {
    const { world } = new Playback(scenario, { seed }).runTo();
    return readings.map((reading) => readerOf(reading)(world));
  });
  for (const [i, reading] of readings.entries()) {
    const want = expected.final[reading];
    const mean = endings.reduce((sum, ending) => sum + ending[i], 0) / TRIALS;
    const sd = Math.sqrt(endings.reduce((sum, ending) => sum + (ending[i] - mean) ** 2, 0) / (TRIALS - 1));
    const standardError = want.sd * Math.sqrt(1 / expected.trials + 1 / TRIALS);
    expect(Math.abs(mean - want.mean), `${reading}: ${mean}`).toBeLessThanOrEqual(4 * standardError);
    expect(sd >= want.sd / 2 && sd <= want.sd * 2, `the deviation of ${reading}: ${sd}`).toBe(true);
  }
});

import { describe, expect, test } from "vitest";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { runScenario } from "../../src/scenario/run-scenario.js";
import { referenceCases } from "../support/reference.js";

const TOLERANCE = 1e-4;

/** "?" marks a value that depends on the game's arbitrary order within a tick. */
const agrees = (want, got) =>
  want === "?" ||
  (typeof want === "number" && typeof got === "number" ? Math.abs(want - got) <= TOLERANCE : want === got);
const inSpan = (want, got) => (Array.isArray(want) ? want[0] <= got && got <= want[1] : want === got);

/** Swaps each value that agrees for the expected one, so that a failure's diff shows only the others. */
const reconciled = (wanted, got, matches) => got.map((value, i) => (matches(wanted[i], value) ? wanted[i] : value));

describe.each([
  ["scenarios", 50],
  ["year/scenarios", 16],
  ["gear", 23],
])("what the game did: %s", (folder, count) => {
  const cases = referenceCases(folder);

  test(`there are ${count} recordings`, () => {
    expect(cases).toHaveLength(count);
  });

  test.each(cases)("$name", ({ text, expected }) => {
    const { samples, events } = runScenario(readScenario(text));
    for (const [reading, wanted] of Object.entries(expected.samples)) {
      expect(reconciled(wanted, samples[reading], agrees), reading).toEqual(wanted);
    }
    for (const [key, wanted] of Object.entries(expected.events)) {
      const ticks = events.filter((e) => e.tick > 0 && `${e.entity}.${e.event}` === key).map((e) => e.tick);
      expect(reconciled(wanted, ticks, inSpan), key).toEqual(wanted);
    }
  });
});

import fc from "fast-check";
import { expect, inject, test } from "vitest";

// Each file in readers/ exports `input`, a fast-check arbitrary, and `check(input)`, which throws on a fault.
// `npm test` gives each a few hundred seeded inputs; `npm run fuzz` shares its minutes among them.
const { minutes, seed = 1, reader = "" } = inject("fuzz") ?? {};
const readers = Object.entries(import.meta.glob("./readers/*.js", { eager: true })).filter(([file]) =>
  file.includes(reader),
);
const effort = minutes
  ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: (minutes * 60_000) / readers.length }
  : { numRuns: 400 };

test.each(readers)("%s", minutes ? { timeout: 0 } : {}, async (file, { input, check }) => {
  const property = fc.asyncProperty(input, async (value) => void (await check(value)));
  const outcome = await fc.check(property, { seed, ...effort, includeErrorInReport: true });
  if (minutes) console.log(`${file}: ${outcome.numRuns} inputs`);
  expect(outcome.failed, fc.defaultReportMessage(outcome)).toBe(false);
});

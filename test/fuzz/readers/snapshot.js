import fc from "fast-check";
import { expect } from "vitest";
import { Playback, SnapshotError, World } from "../../../src/index.js";
import { anyTick, SEEDED, scenarios } from "../../support/random-scenarios.js";

const texts = fc
  .sample(fc.tuple(scenarios, anyTick), { ...SEEDED, numRuns: 8 })
  .map(([scenario, tick]) => JSON.stringify(new Playback(scenario).runTo(tick % 400).world.snapshot()));

const ODD_VALUES = [
  undefined,
  null,
  -1,
  0,
  0.5,
  1e308,
  "",
  "constructor",
  "__proto__",
  [],
  {},
  { $: "entity", id: 1 },
  { $: "constant", index: 0 },
  { $: "map", items: [1] },
];

function slotsOf(value) {
  return typeof value === "object" && value
    ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])])
    : [];
}

/** A snapshot with a few of its values replaced. */
export const input = fc.tuple(
  fc.nat(texts.length - 1),
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.constantFrom(...ODD_VALUES), fc.jsonValue({ maxDepth: 2 }))), {
    minLength: 1,
    maxLength: 3,
  }),
);

export function check([index, changes]) {
  const snapshot = JSON.parse(texts[index]);
  const slots = slotsOf(snapshot);
  for (const [pick, value] of changes) {
    const [holder, key] = slots[pick % slots.length];
    holder[key] = structuredClone(value);
  }
  let world;
  try {
    world = World.restore(snapshot);
  } catch (error) {
    expect(error).toBeInstanceOf(SnapshotError);
    expect(error.message).not.toMatch(/Cannot read|is not a function|is not iterable|Maximum call|Cannot convert/);
    return;
  }
  expect(World.restore(world.snapshot()).hash()).toBe(world.hash());
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonPieces } from "../../src/engine/json-pieces.js";
import { ListBuilder } from "../../src/fire/spread/neighbours/neighbour-list.js";
import { checkScenario, runScenario } from "../../src/index.js";
import { Series } from "../../src/scenario/series.js";
import { SampleTicks } from "../../src/scenario/size.js";
import { SEEDED } from "../support/random-scenarios.js";

test("JSON in pieces is JSON.stringify's, for short data and long", () => {
  const same = (data) => {
    expect([...jsonPieces(data)].join("")).toBe(JSON.stringify(data));
  };
  fc.assert(fc.property(fc.jsonValue(), same), SEEDED);
  for (const length of [0, 512, 513, 1024, 40_000])
    same({ none: undefined, list: Array.from({ length }, (_, i) => [i]) });
});

test("a series gives back what it was given", () => {
  const value = fc.oneof(fc.double(), fc.constantFrom(0, 0, null, true, false, "OUT", "LOW"));
  const check = (values) => {
    const series = new Series();
    for (const each of values) series.push(each);
    expect([...series]).toEqual(values);
  };
  fc.assert(fc.property(fc.array(value, { maxLength: 100, size: "max" }), check), SEEDED);
});

test.each([
  [0, 60, [0, 30, 60]],
  [45, 100, [45, 60, 90, 100]],
  [30, 31, [30, 31]],
  [50, 10, [50]],
])("a run from tick %d to %d is sampled on %j", (first, last, ticks) => {
  expect([...new SampleTicks(first, last, 1)]).toEqual(ticks);
});

test("a long list of neighbours is in order of distance, then of age", () => {
  const things = Array.from({ length: 500 }, (_, row) => ({ row, id: (row * 37) % 500, distance: (row * 7) % 11 }));
  const builder = new ListBuilder();
  for (const { row, id, distance } of things) builder.add(row, id, distance);
  const sorted = things.toSorted((a, b) => a.distance - b.distance || a.id - b.id);
  expect(builder.finish(9)).toEqual([9, ...sorted.flatMap(({ row, distance }) => [row, distance])]);
});

test("a pile past the limit runs as long as fire does not take hold of it", () => {
  const { samples } = runScenario(
    checkScenario({
      duration: 30,
      entities: [
        { prefab: "log", grid: [70, 70], spacing: 0 },
        { id: "far", prefab: "log", at: [50, 0] },
      ],
      timeline: [{ time: 0, do: "ignite", target: "far" }],
      watch: ["world.burnt"],
    }),
  );
  expect(samples["world.burnt"].at(-1)).toBe(1);
});

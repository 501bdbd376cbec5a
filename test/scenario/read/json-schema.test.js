import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scenarioJsonSchema } from "../../../src/scenario/read/json-schema.js";
import { scenarioInput } from "../../fuzz/scenarios.js";

const validate = new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(scenarioJsonSchema());

test("the committed schema is current (if not, run `npm run schema`)", () => {
  expect(JSON.parse(readFileSync("schema/scenario.schema.json", "utf8"))).toEqual(scenarioJsonSchema());
});

test("an editor accepts valid scenarios", () => {
  const written = {
    $schema: "x.json",
    duration: "2 days",
    timeline: [{ time: "1:30", do: "start", target: "g", grace: "5s" }],
  };
  fc.assert(
    fc.property(scenarioInput, (data) => void expect(validate(data), JSON.stringify(validate.errors)).toBe(true)),
    { seed: 1, examples: [[written]] },
  );
});

test.each([
  {},
  { duration: "soon" },
  { duration: 1, colour: "red" },
  { duration: 1, world: { rain: 2 } },
  { duration: 1, entities: [{ prefab: "log", at: [1, 5, 2] }] },
  { duration: 1, timeline: [{ time: 0, do: "addFuel", target: "fire" }] },
])("an editor flags %j", (data) => {
  expect(validate(data)).toBe(false);
});

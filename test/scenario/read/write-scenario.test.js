import fc from "fast-check";
import { expect, test } from "vitest";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";
import { writeScenario } from "../../../src/scenario/write-scenario.js";
import { scenarioInput } from "../../fuzz/scenarios.js";

test("writes a line for each entry and leaves defaults out", () => {
  const yaml = `version: 1
name: Rainy night
duration: 300
seed: 0
world: { phase: night, rain: 0.5 }
tuning:
  hearths: { campfire: { maxFuel: 300 } }
watch:
  - no.fuel
  - world.count:ash
entities:
  - { id: "no", prefab: campfire }
  - { prefab: evergreen, at: [8, 0], grid: [6, 4] }
timeline:
  - { time: 0.03333333333333333, do: addFuel, target: "no", item: log }
  - { time: 2, do: act, target: "#3", action: { type: walkTo, to: [1, -2.5] } }
`;
  expect(writeScenario(readScenario(yaml))).toBe(yaml);
});

test("any scenario reads back equal, from YAML and from JSON", () => {
  const readsBack = fc.property(scenarioInput, (data) => {
    const scenario = checkScenario(data);
    expect(readScenario(writeScenario(scenario))).toStrictEqual(scenario);
    expect(readScenario(JSON.stringify(scenario))).toStrictEqual(scenario);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 200 });
});

test("a base of 20,000 things reads back equal", () => {
  const entities = Array.from({ length: 20_000 }, (_, n) => ({
    id: `t${n}`,
    prefab: "grass",
    at: [n / 7, -n / 3 - 1],
  }));
  expect(readScenario(writeScenario(checkScenario({ duration: 1, entities }))).entities).toEqual(entities);
});

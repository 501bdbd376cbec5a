import { expect, test } from "vitest";
import { LIMITS } from "../../../src/scenario/limits.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";
import { ScenarioError } from "../../../src/scenario/read/scenario-error.js";

function refusal(source) {
  try {
    readScenario(source, { file: "camp.yaml" });
  } catch (error) {
    expect(error).toBeInstanceOf(ScenarioError);
    return error;
  }
  throw new Error("The scenario was accepted.");
}

const START = "duration: 1\nentities:\n  - { id: fire, prefab: campfire }\n";

test("all faults are listed at once, in the file's order, with the nearest names", () => {
  const { message, faults } = refusal(`watch: [fire.feul]
durration: 10
entities:
  - { id: fire, prefab: campfier }
timeline:
  - { time: 1, do: ignight, target: fire }
  - { time: 1, do: ignite, target: frie }
`);
  expect(message.split("\n")).toEqual([
    'camp.yaml:1:9: Unknown reading "feul". Did you mean "fuel"?',
    'camp.yaml:2:1: Unknown key "durration". Did you mean "duration"?',
    'camp.yaml:4:25: Unknown prefab "campfier". Did you mean "campfire"?',
    'camp.yaml:6:20: "do" cannot be "ignight". Did you mean "ignite"?',
    'camp.yaml:7:36: Nothing has the id "frie". Did you mean "fire"?',
  ]);
  expect(faults[2]).toMatchObject({ line: 4, column: 25, path: ["entities", 0, "prefab"] });
});

test.each([
  ["  - { prefab: log, at: [1,5, 2] }", "decimal point"],
  ["world: { rain: 50 }", "write 50%"],
  ["world: { temperature: -5°C }", "neither Celsius nor Fahrenheit"],
  ["world: { temperature: 95 ℉ }", "neither Celsius nor Fahrenheit"],
  ["world: { temperature: 1,500 }", "Write 1500 or 1.500"],
  ["timeline: [{ time: 0, do: setFuel, target: fire, percent: 1.5 }]", "write 1.5%"],
  ["timeline: [{ time: 0, do: setFuel, target: fire, percent: 101 }]", "at most 1"],
  ["seed: 10²", "must be a number"],
  ["seed: 1,000", "Write 1000 or 1.000"],
  ["world: { rain: 150% }", "at most 1"],
  ["timeline: [{ time: 0, do: spawn, prefab: campfire, fuel: 100% }]", "counted in seconds"],
  ["timeline: [{ time: 0, do: spawn, prefab: campfire, x: 3 }]", '"at: [x, z]"'],
  ["world: { rain: .nan }", "must be a number"],
  ["world: { temperature: 1e999 }", "must be a number"],
  ["world: { season: monsoon }", "Choose from: autumn, winter"],
  ["world: { wildfires: maybe }", "true or false"],
  ["roll: 1", "less than 1"],
  ["seed: 1.5", "whole number"],
  ["seed: 9007199254740993", "at most"],
  ["sampleEvery: 0", "more than 0"],
  ["\t- { prefab: lgo }", "Unknown prefab"],
  ["duration: 2", "given twice"],
  ["Duration: 2", "given twice"],
  ["__proto__: { seed: 2 }", "Unknown key"],
  ["  - { id: fire, prefab: log }", "given twice"],
  ["timeline: [{ time: 0, do: spawn, id: fire, prefab: log }]", "given twice"],
  ["  - { id: World, prefab: log }", "world's own"],
  ["  - { id: a.b, prefab: log }", "dot"],
  ["  - { id: '#1', prefab: log }", "start with #"],
  ["  - { id: wood, prefab: log, grid: [2, 1] }", "names one thing"],
  ["  - { prefab: flingomatc }", 'Did you mean "firesuppressor"?'],
  ["  - ｛prefab：“lgo”｝", 'Unknown prefab "lgo"'],
  ["  - { at: [0, 0] }", 'needs "prefab"'],
  ["  - { prefab: log, at: [100001, 0] }", "at most 100,000"],
  ["  - { prefab: log, grid: [3, 1], spacing: 60000 }", "reaches 120,000"],
  ["  - { prefab: log, grid: [100000, 100000] }", "10,000,000,001 things"],
  ["  - *tree", "No anchor"],
  ["ground: [{ turf: scale, from: [2, 2], to: [0, 4] }]", "empty"],
  ["timeline: { time: 0 }", "must be a list"],
  ["timeline: [{ time: 0, target: fire }]", 'needs "do"'],
  ["timeline: [{ time: -1, do: ignite, target: fire }]", "at least 0"],
  ["timeline: [{ time: 0, do: act, target: fire, action: { type: drop } }]", 'needs "slot"'],
  ["watch: [fuel]", "ID.READING"],
  ["watch: [wrld.burnt]", 'Did you mean "world"?'],
  ["watch: [fire.tag]", "needs a name"],
  ["watch: [fire.fuel:log]", "takes nothing"],
  ["tuning: { fueled: { wetFactr: 1 } }", 'Did you mean "wetFactor"?'],
  ["tuning: { fueled: { wetFactor: -1 } }", "must not be negative"],
  ["tuning: { ash: { lifetime: [a, 2] } }", "must be a number"],
  ["name: Camp: the sequel", "needs quotes"],
  ["--- { duration: 2 }", "second YAML document"],
  ["version: 0", "cannot be"],
  ["version: 2\nfuture: yes", "made by a newer Emberwatch"],
])("%j is one fault, on its line: %s", (line, cause) => {
  expect(refusal(START + line).faults).toMatchObject([{ line: 4, message: expect.stringContaining(cause) }]);
});

test.each([
  ["an empty file", "# nothing\n", "is empty"],
  ["a list", "- 1", "must be a mapping"],
  ["a binary file", Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), "not YAML or JSON"],
  ["a missing comma in JSON", '{\n"duration": 1\n"seed": 2}', "3:1: A comma is missing"],
  ["JSON cut short", '{"duration": 1', "closing } is missing"],
  ["a repeated key in JSON", '{"duration": 1,\n"duration": 2}', '2:1: The key "duration" is given twice'],
  ["a target that could be two ids", `${START}  - { id: FIRE, prefab: log }\nwatch: [Fire.fuel]`, "could be"],
  ["a huge duration", "duration: 1e15", "at most 4,800,000"],
  ["too many samples", "duration: 10000 days\nsampleEvery: 0.1", 'Raise "sampleEvery"'],
  ["a huge file", " ".repeat(LIMITS.bytes + 1), "too large"],
  ["a dense file", `watch: [${"0,".repeat(LIMITS.values)}]`, "too many values"],
  ["a long list", `duration: 1\nwatch: [${"a,".repeat(LIMITS.readings + 1)}]`, "10,001 entries"],
  ["deep YAML", "[".repeat(100_000), "nested too deeply"],
  ["deep JSON", '{"a":'.repeat(100_000), "nested too deeply"],
  ["aliases of a long text", `a: &a ${"x".repeat(100_000)}\nb: [${"*a,".repeat(200)}]`, "too large"],
  ["an alias inside its own anchor", "a: &a [*a]", "nested too deeply"],
  [
    "aliases that multiply",
    `a0: &a0 x\n${Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join("\n")}`,
    "too many values",
  ],
])("%s is refused", (_what, source, cause) => {
  expect(refusal(source).message).toContain(cause);
});

test("tabs that line up at no width are refused on their line", () => {
  const { faults } = refusal("duration: 1\nentities:\n   - prefab: log\n\t- prefab: ash");
  expect(faults).toMatchObject([{ line: 4, message: expect.stringContaining("tab") }]);
});

test("the list of faults is capped", () => {
  const { faults } = refusal(START + "  - { prefab: nonesuch }\n".repeat(5000));
  expect(faults).toHaveLength(LIMITS.faults + 1);
  expect(faults.at(-1).message).toContain("more faults");
});

test("control characters from the file are spelt out", () => {
  const { message, faults } = refusal(`${START}"\\e[2J\\n\\u202e": 1`);
  expect(message).toContain('"\\u{1b}[2J\\u{a}\\u{202e}"');
  expect(message).toContain(faults[0].message);
});

test("faults in a program's data are placed by path, and the data is left alone", () => {
  const data = { duration: 1, entities: [{ prefab: "Log", grid: [2, 2], at: [0, Number.NaN] }] };
  const before = structuredClone(data);
  expect(() => checkScenario(data)).toThrow('scenario: entities[0].at[1]: An entry of "at" must be a number, not NaN.');
  expect(data).toEqual(before);
});

import fc from "fast-check";
import { expect } from "vitest";
import { placeablePrefabs } from "../../src/catalog/names.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { ScenarioError } from "../../src/scenario/read/scenario-error.js";
import { writeScenario } from "../../src/scenario/write-scenario.js";
import { calendarWorlds } from "../support/random-years.js";

const between = (min, max) => fc.oneof(fc.integer({ min, max }), fc.double({ min, max, noNaN: true }));
const some = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const few = (entry) => fc.array(entry, { maxLength: 4 });

const IDS = ["fire", "no", "null", "007", "a: b", "Zoë's pit", "__proto__", "[x]"];
const target = fc.constantFrom(...IDS, "#12");
const prefab = fc.constantFrom(...placeablePrefabs());
const position = fc.tuple(between(-500, 500), between(-500, 500));
const time = between(0, 1000);
const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
const tag = text.map((name) => `t${name}`);
const weather = { season: fc.constantFrom("winter", "autumn"), rain: between(0, 1), wildfires: fc.boolean() };
const stack = fc.integer({ min: 1, max: 250 });
const holding = (inner) => few(some({ prefab }, { stack, ...inner }));
const growth = {
  stage: fc.constantFrom(0, 5, "tall"),
  crop: some({ prefab }, { ripe: fc.boolean() }),
  fertilized: fc.boolean(),
};
const state = {
  holds: holding({ holds: holding({}) }),
  stack,
  health: between(0, 400),
  ...growth,
  at: position,
  fuel: between(0, 75),
  on: fc.boolean(),
  protectedFor: time,
  tags: few(tag),
};
const grid = { grid: fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constant(2)), spacing: between(0, 3) };
const belonging = (...prefabs) =>
  fc.oneof(fc.constantFrom(...prefabs), some({ prefab: fc.constantFrom(...prefabs) }, { fuel: between(0, 75) }));
const player = some(
  { prefab: fc.constant("player"), getsWet: fc.constant(true) },
  {
    wears: fc.tuple(belonging("winterhat", "minerhat"), belonging("torch", "umbrella")).map((items) => [...items]),
    carries: few(belonging("heatrock", "lantern", "raincoat")),
    beard: between(0, 135),
    wetness: between(0, 100),
    usesShade: fc.boolean(),
  },
);
const step = (verb, required, optional) => some({ time, do: fc.constant(verb), ...required }, optional);

/** Valid scenarios, as a program would give them, with awkward ids, text and numbers. */
export const scenarioInput = some(
  {
    duration: time,
    entities: fc
      .tuple(...IDS.map((id) => some({ id: fc.constant(id), prefab }, state)), some({ prefab }, grid), player)
      .map((entities) => [...entities]),
  },
  {
    name: text,
    description: text,
    seed: fc.maxSafeNat(),
    roll: fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
    sampleEvery: fc.constantFrom(1, 0.1, 1 / 30, "1:30"),
    world: fc.oneof(some({}, { ...weather, loot: fc.boolean() }), calendarWorlds),
    tuning: some({}, { fueled: some({}, { wetFactor: between(0, 1) }) }),
    ground: few(position.map(([x, z]) => ({ turf: "scale", from: [x, z], to: [x + 4, z + 4] }))),
    timeline: few(
      fc.oneof(
        step("spawn", { prefab }, { ...state, ...grid }),
        step("weather", {}, weather),
        step("lightning", {}, { at: position }),
        step("smother", { target }, { by: target }),
        step("ignite", { target }),
        step("addFuel", { target, item: prefab }, { count: fc.integer({ min: 1, max: 3 }), wet: fc.boolean() }),
        step("deploy", { target }, { to: position }),
        step("equip", { target, by: target }),
        step("drop", { target }),
        step("store", { target, in: target }),
        step("sew", { target, with: target }),
        step("feed", { target, amount: between(-50, 50) }),
        step("offer", { target }, { match: fc.boolean() }),
        step("act", { target, action: some({ type: fc.constant("walkTo"), to: position }) }),
      ),
    ),
    watch: few(
      fc.oneof(
        fc.constantFrom(...IDS).map((id) => `${id}.fuel`),
        tag.map((name) => `fire.tag:${name}`),
        fc
          .tuple(fc.constantFrom("count", "items", "burnt"), prefab)
          .map(([reading, name]) => `world.${reading}:${name}`),
      ),
    ),
  },
).map((input) => {
  if (input.world?.calendar && input.timeline) input.timeline = input.timeline.filter((step) => step.do !== "weather");
  return input;
});

/** Whatever the input, a reader gives a scenario that survives being written, or a ScenarioError fit to print. */
export function expectScenarioOrRefusal(read) {
  let scenario;
  try {
    scenario = read();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    expect(error.message.split("\n")).toHaveLength(error.faults.length);
    expect(error.message).not.toMatch(/[^\P{Cc}\n]/u);
    return;
  }
  expect(readScenario(writeScenario(scenario))).toStrictEqual(scenario);
}

import { expect, test } from "vitest";
import { readSave } from "../../src/saves/newest-save.js";
import { isInRegion } from "../../src/saves/sandstorm.js";
import { SKY, saveTable, WRAPPERS } from "./write-save.js";

const worldOf = (options) => readSave(WRAPPERS.plain(saveTable({}, options))).world;
const settingsOf = (overrides, lengths) => worldOf({ overrides, sky: { seasons: { lengths } } }).settings;

test("the calendar is read in a scenario's form", () => {
  expect(worldOf({ sky: SKY, hounded: { attackplanned: true, timetoattack: 900 } }).calendar).toEqual({
    day: 42,
    time: 340,
    season: "summer",
    seasonDays: 15,
    daysIntoSeason: 6,
    daysLeft: 9,
    noiseTime: 20_000,
    precipitation: "none",
    moisture: 500,
    floor: 100,
    ceiling: 9000,
    peak: 1,
    wetness: 0,
    snow: 0,
    nextLightning: 12,
    nextHounds: 900,
  });
});

test("what a save lacks is left to the defaults", () => {
  const options = { sky: { weather: { preciptype: "lunarhail" } }, hounded: { timetoattack: 5 } };
  expect(worldOf(options).calendar).toEqual({
    day: 42,
    season: "summer",
    seasonDays: 15,
    daysIntoSeason: 0,
    daysLeft: 15,
  });
});

test("settings are read in both shapes, and an unknown value is the default", () => {
  const set = { wildfires: "never", summer: "longseason", day: "onlyday" };
  const saved = { ...set, hounds: "default", lightning: "insane", winter: "random" };
  expect([settingsOf(saved), settingsOf({ original: saved })]).toEqual([set, set]);
  expect(settingsOf({ day: "longday", original: saved })).toEqual({ ...set, day: "longday" });
});

test("the seasons' saved lengths win over their names", () => {
  const names = { autumn: "noseason", winter: "random", summer: "noseason" };
  expect(settingsOf(names, { autumn: 20, winter: 7, spring: 20, summer: 0 })).toEqual({
    winter: 7,
    summer: "noseason",
  });
  expect(settingsOf({}, { autumn: 0, winter: 0, spring: 0, summer: 0 })).toEqual({});
});

test.each([
  [200, 30, undefined, 200],
  [40, 45, undefined, 40],
  [55, 45, undefined, 55],
  [200, 45, undefined, 38],
  [200, 120, undefined, 4],
  [200, 120, "rare", 200],
])(
  "in a world %i days old, a warning of %i s (hounds: %s) makes the players %i",
  (cycles, warnduration, hounds, age) => {
    expect(worldOf({ worldstate: { cycles }, hounded: { warnduration }, overrides: { hounds } }).playerAge).toBe(age);
  },
);

test("only active mods are counted", () => {
  expect(worldOf({ mods: { "workshop-1": { active: true }, b: { active: false }, c: false } }).mods).toBe(1);
});

test("the sandstorm is the regions that are tagged with it", () => {
  const notched = [
    [0, 0],
    [10, 0],
    [10, 0],
    [10, 10],
    [5, 2],
    [0, 10],
  ];
  const { sandstorm } = worldOf({
    nodes: [
      { tags: ["Chester"], poly: notched },
      { tags: ["x", "sandstorm"], poly: notched },
    ],
  });
  expect(sandstorm).toEqual([notched]);
  expect(
    [
      [1, 5],
      [5, 5],
      [9, 5],
      [11, 5],
    ].map((at) => isInRegion(at, notched)),
  ).toEqual([true, false, true, false]);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arch, cosineOfTurns, easeIn, halved, sineOfTurns } from "../../src/engine/curves.js";
import {
  almanac,
  checkScenario,
  decodeShare,
  encodeShare,
  LocalTransport,
  Master,
  Playback,
  Replica,
  readScenario,
  Sky,
  World,
  writeScenario,
} from "../../src/index.js";
import { NOISE_HEIGHT, NOISE_STEEPNESS, noiseAt, TEMPERATURE_SLOPES } from "../../src/weather/year/noise.js";
import { SEEDED } from "../support/random-scenarios.js";
import { calendarWorlds, years } from "../support/random-years.js";

const DAY = 480;
const grid = (steps) => Array.from({ length: steps + 1 }, (_, i) => i / steps);

test.each([
  ["arch", arch, (x) => Math.sin(Math.PI * x)],
  ["easeIn", easeIn, (x) => 1 - Math.cos((x * Math.PI) / 2)],
  ["sineOfTurns", sineOfTurns, (x) => Math.sin(2 * Math.PI * x)],
  ["cosineOfTurns", cosineOfTurns, (x) => Math.cos(2 * Math.PI * x)],
  ["halved", (x) => halved(10 * x), (x) => 2 ** (-10 * x)],
])("%s is right to within 1e-9, and exact at 0", (_, ours, theirs) => {
  expect(Math.max(...grid(2000).map((x) => Math.abs(ours(x) - theirs(x))))).toBeLessThan(1e-9);
  expect(ours(0)).toBe(theirs(0));
});

test("the noise keeps the bounds that the shortcuts rely on", () => {
  const heights = grid(25600).map((x) => noiseAt(TEMPERATURE_SLOPES, 256 * x));
  expect(Math.max(...heights.map(Math.abs))).toBeLessThanOrEqual(NOISE_HEIGHT);
  expect(Math.max(...heights.slice(1).map((y, i) => 100 * Math.abs(y - heights[i])))).toBeLessThan(NOISE_STEEPNESS);
});

test("the almanac has the dawns and the watch of a world on dry ground, to the tick", () => {
  fc.assert(
    fc.property(calendarWorlds, (given) => {
      const calendar = { ...given.calendar, wetness: 0, snow: 0 };
      const settings = { ...given.settings, weather: "never" };
      const world = new World({ calendar, settings });
      const sky = world.root.get(Sky);
      const days = [];
      for (let tick = 0, watching = false; tick < 3 * 14400; tick++, world.step()) {
        const { day, season } = sky.date;
        const dawn = tick === 0 ? 0 - (calendar.time ?? 0) : tick / 30;
        if (day !== days.at(-1)?.day) {
          days.push({ day, season, dawn, segments: sky.segments, wildfireSpans: [] });
          watching = false;
        }
        const spans = days.at(-1).wildfireSpans;
        if (sky.wildfireWatch && !watching) spans.push([tick / 30, 0]);
        watching = sky.wildfireWatch;
        if (watching) spans.at(-1)[1] = (tick + 1) / 30;
      }
      expect(almanac(calendar, settings, 3 * DAY).slice(0, days.length)).toEqual(days);
    }),
    { ...SEEDED, numRuns: 10 },
  );
});

test("a default year has wildfire weather only in summer, and not on its first days", () => {
  const days = almanac({}, {}, 70 * DAY - 60);
  const hot = days.filter(({ wildfireSpans }) => wildfireSpans.length > 0);
  expect(days.map(({ day }) => day)).toEqual(Array.from({ length: 70 }, (_, i) => i + 1));
  expect(new Set(hot.map(({ season }) => season))).toEqual(new Set(["summer"]));
  expect([hot[0].day, hot.at(-1).day]).toEqual([59, 69]);
});

test("a replica follows a year", () => {
  fc.assert(
    fc.property(years, fc.nat(20000), (scenario, joinAt) => {
      const playback = new Playback(scenario).runTo(joinAt);
      const link = new LocalTransport();
      const replica = new Replica(link);
      new Master(playback.world, { every: 300 }).connect(link);
      for (let tick = 20100; tick <= playback.lastTick; tick += 3300) {
        playback.runTo(tick);
        expect(replica.world.sharedHash()).toBe(playback.world.sharedHash());
      }
      expect(replica.world.root.get(Sky).state).toEqual(playback.world.root.get(Sky).state);
    }),
    { ...SEEDED, numRuns: 5 },
  );
});

describe("a world refuses", () => {
  test.each([
    [{ settings: {} }, "need a calendar"],
    [{ calendar: {}, weather: { rain: 1 } }, "not both"],
    [{ calendar: { time: 480 } }, "calendar.time must be below 480"],
    [{ calendar: { day: 0 } }, "calendar.day must be a whole number, 1 or more"],
    [{ calendar: { season: "monsoon" } }, "calendar.season must be one of"],
    [{ calendar: { dya: 3 } }, 'not "dya"'],
    [{ calendar: { wetness: 101 } }, "calendar.wetness must be at most 100"],
    [{ calendar: { moisture: Number.NaN } }, "calendar.moisture must be a finite number"],
    [{ calendar: { nextHounds: 0 } }, "calendar.nextHounds must be a finite number above 0"],
    [{ calendar: {}, settings: { summer: 256 } }, "at most 255"],
    [{ calendar: {}, settings: { hounds: "lots" } }, 'The setting "hounds" must be one of'],
  ])("%j", (options, message) => {
    expect(() => new World(options)).toThrow(message);
  });

  test("to have its calendar's weather set", () => {
    expect(() => new World({ calendar: {} }).setWeather({ rain: 1 })).toThrow("calendar moves the weather");
  });
});

describe("a scenario's calendar", () => {
  const read = (world, rest = "") => readScenario(`duration: 1\nworld: ${world}\n${rest}`);

  test("fills in how the weather starts, and survives checking again, writing and sharing", () => {
    const scenario = read("{ Calendar: { season: Winter, time: 7:00 }, settings: { summer: '9', DAY: long day } }");
    expect(scenario.world).toMatchObject({ season: "winter", phase: "night", settings: { summer: 9, day: "longday" } });
    expect(checkScenario(scenario)).toEqual(scenario);
    expect(readScenario(JSON.stringify(scenario))).toEqual(scenario);
    expect(readScenario(writeScenario(scenario))).toEqual(scenario);
    expect(decodeShare(encodeShare(scenario))).toEqual(scenario);
  });

  test.each([
    ["{ calendar: {}, season: autumn }", '2:24: "season" cannot be given beside a "calendar". Put it inside'],
    ["{ settings: { hounds: never } }", '"settings" need a "calendar"'],
    ["{ calendar: { daysLeft: 21 } }", `"daysLeft" must be at most the season's 20 days`],
    ["{ calendar: { daysIntoSeason: 20 } }", `"daysIntoSeason" must be less than the season's 20 days`],
    ["{ calendar: {}, settings: { autumn: 0 } }", "The settings give autumn no length"],
    ["{ calendar: {}, settings: { autumn: 0, winter: 0, spring: 0, summer: noseason } }", "At least one season"],
    ["{ calendar: {}, settings: { summer: 256 } }", '"summer" must be at most 255'],
    ["{ calendar: {}, settings: { summer: long } }", 'Did you mean "longseason"?'],
    ["{ calendar: { time: 480 } }", '"time" must be less than 480'],
    ["{ calendar: { ceiling: 0 } }", '"ceiling" must be more than 0'],
  ])("%s is refused", (world, message) => {
    expect(() => read(world)).toThrow(message);
  });

  test("leaves no room for a weather step", () => {
    expect(() => read("{ calendar: {} }", "timeline: [{ time: 1, do: weather, rain: 1 }]")).toThrow('A "weather" step');
  });
});

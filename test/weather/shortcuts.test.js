// A year is mostly skipped. Each test sets that against a world that does all its work on every tick.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Burnable,
  Component,
  checkScenario,
  FireDetector,
  Flingomatic,
  Playback,
  TICK_LENGTH,
  Witherable,
  World,
} from "../../src/index.js";
import { drifted } from "../../src/weather/year/drift.js";
import { SEEDED } from "../support/random-scenarios.js";
import { years } from "../support/random-years.js";
import { reopened } from "../support/worlds.js";

const RUNS = Number(process.env.YEAR_RUNS ?? 12);

/** The hash at each of some ticks, and every event on the way. */
function record(scenario, ticks, shortcuts) {
  const events = [];
  const playback = new Playback(scenario, {
    onWorld(world) {
      world.shortcuts = shortcuts;
      world.onAny(({ entity, name }) => events.push(`${world.tick} ${entity.id} ${name}`));
    },
  });
  return { hashes: ticks.map((tick) => playback.runTo(tick).world.hash()), events };
}

const someTicks = fc.array(fc.nat(43200), { maxLength: 3 }).map((ticks) => [...ticks.sort((a, b) => a - b), 43200]);

test("a year with shortcuts has the events and the hashes of one that runs every tick", { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(years, someTicks, (scenario, ticks) => {
      expect(record(scenario, ticks, true)).toEqual(record(scenario, ticks, false));
    }),
    { ...SEEDED, numRuns: RUNS, endOnFailure: true },
  );
});

test("a year carries on the same from snapshots, in which nothing is at rest", { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(years, someTicks, (scenario, ticks) => {
      let playback = new Playback(scenario);
      for (const tick of ticks) playback = new Playback(scenario, { world: reopened(playback.runTo(tick).world) });
      expect(playback.world.hash()).toBe(new Playback(scenario).runTo().world.hash());
    }),
    { ...SEEDED, numRuns: 2 * RUNS, endOnFailure: true },
  );
});

test("plants that rest for weeks wither and recover on the ticks on which they would have", () => {
  const scenario = checkScenario({
    duration: "14 days",
    world: { calendar: { day: 120, season: "spring", daysLeft: 3 }, settings: { summer: 7, weather: "rare" } },
    entities: [{ prefab: "grass", grid: [4, 3] }],
  });
  const ends = [14 * 14400];
  const rested = record(scenario, ends, true);
  expect(rested.events.filter((event) => /withered|rejuvenated/.test(event)).length).toBeGreaterThanOrEqual(24);
  expect(rested).toEqual(record(scenario, ends, false));
});

test("strides give what adding in single precision gives, tick by tick", () => {
  const start = fc.oneof(fc.float({ min: 0, max: 2 ** 21, noNaN: true }), fc.nat(2 ** 21), fc.nat(5000));
  const step = fc.oneof(
    fc.constantFrom(TICK_LENGTH, 2 ** -5, 3 * 2 ** -12),
    fc.nat(5000).map((n) => n * 0.001 * TICK_LENGTH),
  );
  fc.assert(
    fc.property(start, step, fc.nat(30000), fc.boolean(), (value, size, most, falling) => {
      const signed = falling ? -size : size;
      let [plain, ticks] = [value, 0];
      for (; ticks < most && plain + signed >= 0; ticks++) plain = Math.fround(plain + signed);
      expect(drifted(value, signed, ticks)).toBe(plain);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

describe("what has come to rest carries on as if it never had, after", () => {
  class Disguise extends Component {
    static key = "disguise";
    worn = false;
    derivedTags() {
      return this.worn ? ["structure"] : [];
    }
  }
  const plant = (world, name) => world.named(name).get(Witherable);
  const detector = (world) => world.named("machine").get(FireDetector);
  const burn = (world) => {
    for (const burnable of world.all(Burnable)) burnable.ignite();
  };

  function disguise(world) {
    const part = world.named("log").add(Disguise);
    world.advance(5);
    part.worn = true;
  }

  function play(disturb, shortcuts) {
    const world = new World({ calendar: { day: 80, daysLeft: 19 }, settings: { weather: "never" } });
    world.shortcuts = shortcuts;
    world.spawn("firesuppressor", { name: "machine" }).get(Flingomatic).turnOff();
    world.spawn("grass", { x: 5, name: "green" });
    world.spawn("grass", { x: 6, name: "brown" }).add(Witherable, { recoveryPoint: -40, withered: true });
    world.spawn("log", { x: -5, name: "log" });
    world.spawn("treasurechest", { x: 40, name: "far" });
    for (let z = 0; z < 6; z++) world.spawn("treasurechest", { x: -9, z });
    world.spawn("firesuppressor", { x: 200 });
    world.spawn("grass", { x: 205, name: "watered" }).get(Witherable).protected = true;
    world.spawn("log", { x: 195, name: "guarded" });
    world.advance(700.5);
    disturb(world);
    return [3, 100].map((seconds) => {
      world.advance(seconds);
      return world.hash();
    });
  }

  test.each([
    ["a plant's wither point is lowered", (world) => (plant(world, "green").witherPoint = 10)],
    ["a withered plant's recovery point is raised", (world) => (plant(world, "brown").recoveryPoint = 99)],
    [
      "a withered plant is revived",
      (world) => Object.assign(plant(world, "brown"), { witherPoint: 0, withered: false }),
    ],
    ["a plant is watered", (world) => plant(world, "green").protect(10)],
    ["a fire breaks out", burn],
    ["a chest is built", (world) => world.spawn("treasurechest", { z: 3 })],
    ["a chest is moved near", (world) => world.named("far").moveTo(3, 3)],
    ["a log is tagged as a structure", (world) => world.named("log").addTag("structure")],
    ["a log becomes a plant", (world) => world.named("log").add(Witherable)],
    ["a user's component gives a log a tag", disguise],
    ["the machine is moved", (world) => world.named("machine").moveTo(35, 0)],
    ["its range grows", (world) => (detector(world).range = 50)],
    ["its threshold falls to 0", (world) => (detector(world).emergencyLevelFireThreshold = 0)],
    ["a plant by a running machine loses its protection", (world) => (plant(world, "watered").protected = false)],
    ["a plant is planted by a running machine", (world) => world.spawn("grass", { x: 195, z: 5 })],
    ["a log by a running machine smolders", (world) => world.named("guarded").get(Burnable).startSmoldering()],
    ["a thing tagged as a fire is made there", (world) => world.spawn({ name: "torch", tags: ["fire"] }, { x: 195 })],
    ["its level is raised", (world) => detector(world).raiseEmergencyLevel()],
  ])("%s", (_, disturb) => {
    const rested = play(disturb, true);
    expect(rested).toEqual(play(disturb, false));
  });
});

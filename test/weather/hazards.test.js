import { describe, expect, test } from "vitest";
import {
  Burnable,
  checkScenario,
  Health,
  Hounds,
  hazardCounts,
  killRedHound,
  Playback,
  Resident,
  runScenario,
  strikeLightning,
  World,
  wildfireCandidates,
} from "../../src/index.js";
import { heard } from "../support/worlds.js";

const DAY = 480;
const HIGH_SUMMER = { day: 133, season: "summer", daysIntoSeason: 7 };
const SCORCHING = { season: "summer", temperature: 95, wildfires: true };
const FLOORED = [{ turf: "scale", from: [-500, -500], to: [500, 500] }];

describe.each([
  ["with a calendar", { calendar: HIGH_SUMMER }],
  ["without one", { weather: SCORCHING }],
])("wildfires %s", (_, sky) => {
  function camp(options = {}) {
    const world = new World({ ...sky, roll: 0, ...options });
    return { world, resident: world.spawn("resident"), chest: world.spawn("treasurechest", { x: 5 }) };
  }

  test("start after 45 s, and tell the world where and on what", () => {
    const { world, chest } = camp();
    const starts = heard(world, "firestarted");
    world.advance(44.9);
    expect(starts).toEqual([]);
    world.advance(0.1);
    expect(starts).toEqual([{ cause: "wildfire", x: 5, z: 0, lit: [chest] }]);
  });

  test("that are smothered at once still count", () => {
    const { world, resident, chest } = camp();
    const starts = heard(world, "firestarted");
    resident.get(Resident).smothers = 0.01;
    world.advance(100);
    expect([hazardCounts(world).wildfireStarts, chest.get(Burnable).state]).toEqual([2, "idle"]);
    expect(starts.map(({ lit }) => lit)).toEqual([[], []]);
  });

  test.each([
    ["at a chance of 0", () => {}, { tuning: { wildfire: { chance: 0 } } }],
    ["in the sandstorm", ({ resident }) => resident.addTag("insandstorm")],
    ["under a canopy", ({ world }) => world.spawn("watertree_pillar", { x: 33 })],
    ["once the resident has gone", ({ resident }) => resident.remove()],
  ])("do not start %s", (_, shelter, options) => {
    const scene = camp(options);
    shelter(scene);
    scene.world.advance(100);
    expect(hazardCounts(scene.world).wildfireStarts).toBe(0);
  });
});

test("a favoured thing under a canopy crowds out the rest", () => {
  const world = new World();
  world.spawn("oceantree_pillar", { x: -30 });
  const chest = world.spawn("treasurechest", { x: 5 });
  expect(wildfireCandidates(world, { x: 0, z: 0 })).toEqual([chest]);
  world.spawn("lureplant", { x: -8 });
  expect(wildfireCandidates(world, { x: 0, z: 0 })).toEqual([]);
});

test("a player who arrives during the watch waits 45 s from then", () => {
  const world = new World({ calendar: HIGH_SUMMER, roll: 0 });
  world.spawn("treasurechest", { x: 5 });
  world.advance(30);
  world.spawn("player");
  world.advance(44);
  expect(hazardCounts(world).wildfireStarts).toBe(0);
  world.advance(1);
  expect(hazardCounts(world).wildfireStarts).toBe(1);
});

test("a resident smothers about its share", () => {
  const world = new World({ calendar: HIGH_SUMMER, settings: { wildfires: "always" }, ground: FLOORED });
  for (let i = 0; i < 300; i++) world.spawn("cutgrass", { x: i % 17, z: i / 17 });
  for (let i = 0; i < 10; i++) world.spawn("resident", { x: i }).get(Resident).smothers = 0.75;
  const starts = heard(world, "firestarted");
  world.advance(5 * DAY);
  const wildfires = starts.filter(({ cause }) => cause === "wildfire");
  expect(wildfires.length).toBeGreaterThan(200);
  expect(wildfires.filter(({ lit }) => lit.length === 0).length / wildfires.length).toBeCloseTo(0.75, 1);
});

test("a resident roams among marked places, and is in the sandstorm where they are", () => {
  const { samples, world } = runScenario(
    checkScenario({
      duration: 1200,
      sampleEvery: 60,
      entities: [
        { prefab: "log", at: [10, 0], tags: ["post"] },
        { id: "dune", prefab: "log", at: [20, 0], tags: ["post", "insandstorm"] },
        { id: "me", prefab: "resident", roams: "post" },
      ],
      timeline: [{ time: 1, do: "remove", target: "dune" }],
      watch: ["me.tag:insandstorm"],
    }),
  );
  const me = world.named("me");
  expect(new Set(samples["me.tag:insandstorm"])).toEqual(new Set([true, false]));
  expect(me.x).toBe(me.hasTag("insandstorm") ? 20 : 10);
  expect(me.get(Resident).roam("nowhere")).toBe(false);
});

test("a rod and a flingomatic change nothing of the weather, the wildfires' moments, the bolts or the hounds", () => {
  function hazards(additions) {
    const happened = [];
    const scenario = checkScenario({
      duration: 45 * DAY,
      world: { calendar: { day: 106, season: "spring" } },
      ground: FLOORED,
      entities: [
        ...additions,
        { prefab: "cutgrass", at: [-12, -12], grid: [9, 9], spacing: 3, tags: ["post"] },
        { prefab: "resident", roams: "post" },
      ],
    });
    const onWorld = (world) => {
      for (const name of ["precipitationchanged", "lightning", "houndreleased", "hounddeath"]) {
        world.on(name, (payload) => happened.push([name, world.tick, payload]));
      }
      world.on("firestarted", ({ cause }) => cause === "wildfire" && happened.push([cause, world.tick]));
    };
    return { happened, counts: hazardCounts(new Playback(scenario, { onWorld }).runTo().world) };
  }
  const bare = hazards([]);
  const guarded = hazards([{ prefab: "lightning_rod" }, { prefab: "firesuppressor", at: [1, 1], on: false }]);
  expect(guarded.happened).toEqual(bare.happened);
  expect(Object.values(bare.counts).every((count) => count > 0)).toBe(true);
  expect(guarded.counts).toEqual({ ...bare.counts, strikesLanded: 0 });
});

describe("lightning", () => {
  test("tells what it lit, and spares walls, hearths and players", () => {
    const world = new World({ roll: 0.9 });
    const [chest] = ["treasurechest", "wall_wood", "portablefirepit", "player"].map((prefab) => world.spawn(prefab));
    const starts = heard(world, "firestarted");
    strikeLightning(world, { x: 1, z: 2 });
    expect(starts).toEqual([{ cause: "lightning", x: 1, z: 2, lit: [chest] }]);
  });

  test("hurts a player who pulls it, and is not pulled by a ghost", () => {
    const world = new World({ roll: 0.3 });
    const health = world.spawn("player", { x: 30 }).get(Health);
    const starts = heard(world, "firestarted");
    strikeLightning(world, { x: 0, z: 0 });
    expect(health.current).toBe(140);
    health.doDelta(-200);
    strikeLightning(world, { x: 0, z: 0 });
    expect(starts.map(({ x }) => x)).toEqual([30, 0]);
  });

  test("lights a prefab of the user's by its tags", () => {
    const world = new World();
    const make = (tags) => world.spawn({ name: "mine", tags, build: (entity) => entity.add(Burnable) });
    const things = [make(["structure"]), make([])];
    strikeLightning(world, { x: 0, z: 0 });
    expect(things.map((thing) => thing.hasTag("fire"))).toEqual([true, false]);
  });
});

describe("hounds", () => {
  const waiting = (nextHounds, day = 200) => new World({ calendar: { day, nextHounds }, roll: 0.9 });

  test("are counted down to only while there is a player", () => {
    const world = waiting(100);
    world.advance(500);
    const first = world.spawn("resident");
    world.advance(60);
    first.remove();
    world.advance(500);
    expect(world.root.get(Hounds).timeToWave).toBeCloseTo(40, 3);
    world.spawn("resident");
    world.advance(39.9);
    expect(hazardCounts(world).hounds).toBe(0);
    world.advance(0.1);
    expect(hazardCounts(world).hounds).toBe(1);
  });

  test("spare a player who is younger than the wait could have been", () => {
    const world = waiting(1, 7);
    world.spawn("resident");
    world.advance(60);
    expect(hazardCounts(world).hounds).toBe(0);
    expect(world.root.get(Hounds).timeToWave).toBeGreaterThan(5 * DAY);
  });

  test("stop coming for a player who leaves, and come again for the next", () => {
    const world = waiting(1);
    const resident = world.spawn("resident");
    world.on("houndreleased", () => resident.remove());
    world.advance(60);
    expect(hazardCounts(world).hounds).toBe(1);
    world.spawn("resident");
    world.advance(17 * DAY);
    expect(hazardCounts(world).hounds).toBe(11);
  });

  test("leave fires that are gone once they are put out", () => {
    const world = new World();
    const starts = heard(world, "firestarted");
    killRedHound(world, { x: 3, z: 4 });
    const [{ cause, lit }] = starts;
    expect([cause, lit.length, hazardCounts(world).houndDeaths]).toEqual(["hounds", 3, 1]);
    for (const fire of lit) fire.get(Burnable).extinguish();
    expect(world.count()).toBe(0);
  });
});

test("smothering chills a thing and burns the player who does it", () => {
  const { samples, steps } = runScenario(
    checkScenario({
      duration: 1,
      entities: [
        { id: "me", prefab: "player" },
        { id: "chest", prefab: "treasurechest" },
      ],
      timeline: ["smolder", "smother", "smother"].map((verb) => ({
        ...{ time: 1, do: verb, target: "chest" },
        ...(verb === "smother" && { by: "me" }),
      })),
      watch: ["me.health", "chest.heat", "chest.smoldering"],
    }),
  );
  expect([samples["me.health"][1], samples["chest.smoldering"][1]]).toEqual([147, false]);
  expect(samples["chest.heat"][1]).toBeLessThan(0);
  expect(steps.map(({ refusal }) => refusal)).toEqual([undefined, undefined, "it is not smoldering"]);
});

// The engine skips work that would change nothing. Each test lets something come to rest, and then disturbs it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { heatFieldOf } from "../../src/fire/spread/propagator.js";
import { splashZoneOf } from "../../src/flingomatic/splash-zones.js";
import {
  Burnable,
  Component,
  FumeOver,
  Health,
  Heater,
  Propagator,
  Snowball,
  Temperature,
  Witherable,
  World,
} from "../../src/index.js";
import { SEEDED } from "../support/random-scenarios.js";
import { heard, reopened, ticks } from "../support/worlds.js";

const FIGURES = { range: 6, heatOutput: 5, damageRange: 3, flashpoint: 1000, acceptsHeat: true };

function propagator(world, x, changes) {
  return Object.assign(world.spawn(undefined, { x, z: 0 }).add(Propagator), FIGURES, changes);
}

describe("a fire that has had nothing to heat", () => {
  function restingFire(neighbourAt, changes, weather) {
    const world = new World({ weather });
    const fire = propagator(world, 0);
    const neighbour = propagator(world, neighbourAt, changes);
    fire.startSpreading();
    world.advance(5);
    expect(neighbour.heat).toBe(0);
    return { world, fire, neighbour };
  }

  test.each([
    ["is reset", 5, { saturated: true }, ({ neighbour }) => neighbour.reset()],
    ["begins to accept heat", 5, { acceptsHeat: false }, ({ neighbour }) => (neighbour.acceptsHeat = true)],
    ["moves near", 100, {}, ({ neighbour }) => neighbour.entity.moveTo(-3, 0)],
    ["moves nearer within its cell", 10, {}, ({ neighbour }) => neighbour.entity.moveTo(3, 0)],
    ["it is moved to", 100, {}, ({ fire }) => fire.entity.moveTo(98, 0)],
    ["its range grows to", 20, {}, ({ fire }) => (fire.range = 30)],
    ["its range grows to, across the map", 2000, {}, ({ fire }) => (fire.range = 5000)],
  ])("heats a thing that %s", (_, at, changes, disturb) => {
    const scene = restingFire(at, changes);
    disturb(scene);
    scene.world.advance(0.5);
    expect(scene.neighbour.heat).toBeGreaterThan(0);
  });

  test("reaches farther when spring ends", () => {
    const { world, neighbour } = restingFire(5, {}, { season: "spring" });
    world.setWeather({ season: "summer" });
    world.advance(0.5);
    expect(neighbour.heat).toBeGreaterThan(0);
  });

  test("heats a new thing", () => {
    const { world } = restingFire(100);
    const newcomer = propagator(world, -2);
    world.advance(0.5);
    expect(newcomer.heat).toBeGreaterThan(0);
  });

  test("hurts a body that comes near", () => {
    const { world } = restingFire(100);
    const body = world.spawn(undefined, { x: 50, z: 0 }).add(Health);
    world.advance(1);
    body.entity.moveTo(1, 0);
    world.advance(3);
    expect(body.current).toBeLessThan(body.max);
  });
});

test("a removed propagator keeps its figures, and its place in the field is used again", () => {
  const world = new World();
  propagator(world, 0).startSpreading();
  const removed = [];
  for (let i = 0; i < 600; i++) {
    const thing = propagator(world, 1, { flashpoint: 1000 + i });
    world.advance(1.5);
    removed.push([thing, thing.heat, 1000 + i]);
    thing.entity.remove();
  }
  expect(removed.filter(([, heat]) => heat <= 0)).toEqual([]);
  expect(removed.filter(([thing, heat, point]) => thing.heat !== heat || thing.flashpoint !== point)).toEqual([]);
  expect(heatFieldOf(world).rows.rowOf(propagator(world, 1))).toBeLessThan(100);
});

test("a place in the field that is used again brings nothing of its last thing with it", () => {
  const churn = (between) => {
    let world = new World();
    propagator(world, 0).startSpreading();
    propagator(world, -1);
    const hashes = [];
    for (let round = 0; round < 12; round++) {
      const crowd = Array.from({ length: 40 }, () => propagator(world, round < 2 ? 1 : 100));
      for (const thing of crowd) thing.addHeat(1);
      ticks(world, round < 2 ? 40 : 8);
      hashes.push(world.hash());
      for (const { entity } of crowd) entity.remove();
      world = between(world);
    }
    return hashes;
  };
  expect(churn((world) => world)).toEqual(churn(reopened));
});

test("a subclass of Propagator heats what it is moved to, within its own reach, until it is removed", () => {
  class Torch extends Propagator {
    static key = "torch";
    get reach() {
      return 20;
    }
    onRemove() {}
  }
  const world = new World();
  const neighbour = propagator(world, 100);
  const torch = Object.assign(world.spawn().add(Torch), FIGURES);
  torch.startSpreading();
  world.advance(3);
  torch.entity.moveTo(90, 0);
  world.advance(0.5);
  expect(neighbour.heat).toBeGreaterThan(0);
  torch.entity.remove();
  world.advance(30);
  expect([neighbour.heat, world.snapshot().timers]).toEqual([0, []]);
});

test("a thing whose distance only rounds to the rim is heated, whatever was searched before", () => {
  const world = new World();
  const fire = propagator(world, 5, { range: 5 });
  const neighbour = propagator(world, -2.3e-16);
  fire.startSpreading();
  world.advance(2);
  expect(neighbour.heat).toBeGreaterThan(0);
});

test("a fire that travels, and things that take no heat, leave nothing behind them", () => {
  const world = new World();
  for (let i = 0; i < 1000; i++) {
    const thing = propagator(world, 0);
    thing.entity.addTag("fireimmune");
    thing.addHeat(1);
    thing.entity.remove();
  }
  const fire = propagator(world, 0, { range: 100 });
  fire.startSpreading();
  for (let i = 0; i < 100; i++) {
    fire.entity.moveTo(i * 300, 0);
    world.advance(0.5);
  }
  expect(heatFieldOf(world).rows.rowOf(fire)).toBeLessThan(100);
  expect(world.grid.cellsIn(-Infinity, -Infinity, Infinity, Infinity).length).toBeLessThan(3000);
});

test("a fire stops spreading with its entity, even if another component's onRemove throws", () => {
  class Faulty extends Component {
    static key = "faulty";
    onRemove() {
      throw new Error("faulty");
    }
  }
  const world = new World();
  const neighbour = propagator(world, 1);
  const entity = world.spawn();
  entity.add(Faulty);
  Object.assign(entity.add(Propagator), FIGURES).startSpreading();
  expect(() => entity.remove()).toThrow("faulty");
  world.advance(3);
  expect([neighbour.heat, world.snapshot().timers]).toEqual([0, []]);
});

const DISTURBANCES = [
  (entity) => entity.get(Burnable).ignite(),
  (entity) => entity.get(Burnable).startSmoldering(),
  (entity) => entity.get(Burnable).extinguish(0),
  (entity) => entity.moveTo(entity.z, entity.x + 1),
  (entity) => entity.remove(),
  (entity) => entity.random(),
  (entity) => entity.find(Propagator)?.addHeat(50),
  (entity) => Object.assign(entity.find(Propagator) ?? {}, { flashpoint: 3 }),
  (entity) => entity.world.spawn("grass", { x: entity.x + 1, z: entity.z }),
  (entity) => entity.world.setWeather({ season: entity.world.weather.season === "spring" ? "autumn" : "spring" }),
];

test("a fire spreads the same in a world that starts afresh, with no caches, before every run", () => {
  const blows = fc.array(fc.tuple(fc.nat(), fc.nat(DISTURBANCES.length - 1)), { minLength: 50, maxLength: 50 });
  fc.assert(
    fc.property(fc.nat(), blows, (seed, disturbances) => {
      const burn = (between) => {
        let world = new World({ seed });
        for (let i = 0; i < 16; i++) world.spawn("evergreen", { x: 10 + (i % 4) * 4, z: 10 + (i >> 2) * 4 });
        for (const burnable of world.all(Burnable).slice(0, 8)) burnable.ignite();
        for (const [pick, kind] of disturbances) {
          const things = world.all(Burnable);
          DISTURBANCES[kind](things[pick % things.length].entity);
          ticks(world, 14);
          world = between(world);
        }
        return world.hash();
      };
      expect(burn(reopened)).toBe(burn((world) => world));
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

describe("a snowball that lands where another did", () => {
  function throwSnowball(world) {
    world.spawn("snowball").get(Snowball).launchAt({ x: 8, z: 0 });
    world.advance(2);
  }

  /** Whether the second of two like throws waters a thing that stood at `x` for the first. `disturb` may return another. */
  function watersAfter(prefab, x, disturb) {
    const world = new World();
    const thing = world.spawn(prefab, { x });
    throwSnowball(world);
    world.advance(70);
    const plant = (disturb(thing) ?? thing).get(Witherable);
    expect(plant.protected).toBe(false);
    throwSnowball(world);
    return plant.protected;
  }

  function replant(thing) {
    thing.removeComponent(Witherable);
    thing.add(Witherable);
  }

  test.each([
    ["is as it was", "grass", 8, (thing) => thing],
    ["is new", "grass", 8, ({ world }) => world.spawn("grass", { x: 7 })],
    ["has moved there", "grass", 100, (thing) => thing.moveTo(9, 1)],
    ["was no plant before", undefined, 8, replant],
    ["has been made a plant anew", "grass", 8, replant],
  ])("waters a plant that %s", (_, prefab, x, disturb) => {
    expect(watersAfter(prefab, x, disturb)).toBe(true);
  });

  test.each([
    ["has moved away", (thing) => thing.moveTo(14, 0)],
    ["has burnt", (thing) => thing.get(Burnable).markBurnt()],
    ["is now a player", (thing) => thing.addTag("player")],
  ])("passes over a plant that %s", (_, disturb) => {
    expect(watersAfter("grass", 8, disturb)).toBe(false);
  });

  test("puts out a new thing, and a fire that has started since", () => {
    const world = new World();
    const old = world.spawn("evergreen", { x: 8 }).get(Burnable);
    throwSnowball(world);
    old.ignite();
    throwSnowball(world);
    const added = world.spawn("evergreen", { x: 9 }).get(Burnable);
    added.ignite();
    throwSnowball(world);
    expect([old.state, added.state]).toEqual(["idle", "idle"]);
  });

  test("passes over what a listener removes in the middle of the splash", () => {
    const world = new World();
    const [nearer, farther] = [8, 10].map((x) => world.spawn("grass", { x }));
    throwSnowball(world);
    for (const grass of [nearer, farther]) grass.get(Burnable).ignite();
    nearer.on("onextinguish", () => farther.remove());
    throwSnowball(world);
    expect([nearer.hasTag("fire"), farther.isValid, world.count("snowball")]).toEqual([false, false, 0]);
  });

  test("is not searched for again, until many have landed elsewhere", () => {
    const snowball = new World().spawn("snowball");
    const zoneAt = (x) => {
      snowball.moveTo(x, 0);
      return splashZoneOf(snowball);
    };
    const first = zoneAt(0);
    expect(zoneAt(0)).toBe(first);
    for (let x = 1; x < 10_000; x++) zoneAt(x);
    expect(zoneAt(0)).not.toBe(first);
  });
});

describe("a temperature that has settled", () => {
  function settled(air) {
    const world = new World({ weather: { temperature: air } });
    const stove = Object.assign(world.spawn(undefined, { x: 3, z: 0 }).add(Heater), { heat: 70 });
    const body = world.spawn().add(Temperature);
    world.advance(120);
    const before = body.current;
    world.step();
    expect(body.current).toBe(before);
    return { world, stove, body };
  }

  test.each([
    ["the air changes", ({ world }) => world.setWeather({ temperature: 0 })],
    ["a flame grows", ({ stove }) => (stove.heat = 90)],
    ["a flame goes", ({ stove }) => stove.entity.remove()],
    ["a flame is lit", ({ world }) => world.spawn("campfire")],
    ["its owner moves", ({ body }) => body.entity.moveTo(-2, 0)],
    ["it is set", ({ body }) => body.setTemperature(10)],
    ["it is assigned", ({ body }) => (body.current = 10)],
  ])("moves again when %s", (_, disturb) => {
    const scene = settled(20);
    disturb(scene);
    const before = scene.body.current;
    scene.world.step();
    expect(scene.body.current).not.toBe(before);
  });

  test("still tells of each tick", () => {
    const { world, body } = settled(20);
    const deltas = heard(body.entity, "temperaturedelta");
    ticks(world, 3);
    expect(deltas).toHaveLength(3);
  });
});

test("the fume overlay sees a world's first cloud, though it was tagged by hand", () => {
  const world = new World();
  const fume = world.spawn("player").get(FumeOver);
  world.advance(2);
  world.spawn().addTag("sporecloud");
  const copy = reopened(world);
  for (const each of [world, copy]) each.advance(2);
  expect([fume.over.level, copy.all(FumeOver)[0].over.level]).toEqual([0.5, 0.5]);
});

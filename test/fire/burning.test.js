import { describe, expect, test } from "vitest";
import { Burnable, catalog, FireCensus, Propagator, Witherable, World } from "../../src/index.js";
import { heard } from "../support/worlds.js";

const SCORCHING = { season: "summer", temperature: 95, wildfires: true };

test("every thing in the catalog burns for its time, to what the catalog says", () => {
  const world = new World();
  const burnables = [...catalog].filter(([, thing]) => thing.burnsTo && !thing.burnTimeRange && !thing.dies);
  const seen = {};
  for (const [i, [prefab]] of burnables.entries()) {
    const entity = world.spawn(prefab, { x: i * 50 });
    entity.get(Burnable).ignite();
    entity.on("onburnt", () => {
      const tick = world.tick;
      world.after(0, () => {
        const remains = world.near(entity, 1).map((left) => (left.hasTag("burnt") ? "burnt" : left.prefab));
        seen[prefab] = [tick, remains[0] ?? "nothing"];
      });
    });
  }
  world.advance(70);
  expect(seen).toEqual(
    Object.fromEntries(burnables.map(([prefab, thing]) => [prefab, [Math.round(thing.burnTime * 30), thing.burnsTo]])),
  );
});

test("a controlled burn saturates its neighbour without setting it smoldering", () => {
  const world = new World();
  const tinder = world.spawn("cutgrass", { x: 1 });
  world.spawn("evergreen").get(Burnable).ignite({ controlled: true });
  world.advance(20);
  expect([tinder.get(Propagator).saturated, tinder.get(Burnable).state]).toEqual([true, "idle"]);
});

test("a fireimmune thing takes no heat and cannot be lit", () => {
  const world = new World();
  const tinder = world.spawn("cutgrass", { x: 1 }).addTag("fireimmune");
  world.spawn("evergreen").get(Burnable).ignite();
  world.advance(20);
  expect([tinder.get(Propagator).heat, tinder.get(Burnable).ignite()]).toEqual([0, false]);
});

test("a thing with no spread smolders for a whole number of seconds, and rain never ends it", () => {
  const world = new World({ roll: 0.5, weather: { rain: 1 } });
  const burnable = world.spawn("battlesong_durability").get(Burnable);
  burnable.startSmoldering();
  expect(burnable.smolderTimeLeft).toBe(23);
  world.advance(60);
  expect(burnable.smoldering).toBe(true);
});

describe("withering", () => {
  test("protection recovers a plant at once, and a shorter one does not cut it short", () => {
    const world = new World({ roll: 0.5, weather: SCORCHING });
    const plant = world.spawn("grass").get(Witherable);
    world.advance(46);
    expect(plant.withered).toBe(true);
    plant.protect(60);
    plant.protect(5);
    world.advance(59);
    expect([plant.withered, plant.protected]).toEqual([false, true]);
    world.advance(46);
    expect([plant.withered, plant.protected]).toEqual([true, false]);
  });

  test("cool air recovers a plant only after the long pause and a fresh wait", () => {
    const world = new World({ roll: 0.5 });
    const plant = world.spawn("grass").get(Witherable);
    plant.wither();
    world.advance(480 + 44);
    expect(plant.withered).toBe(true);
    world.advance(1);
    expect(plant.withered).toBe(false);
  });
});

describe("wildfires", () => {
  function camp(weather, ...prefabs) {
    const world = new World({ roll: 0.1, weather, tuning: { player: { health: 1e6 } } });
    world.spawn("player");
    return { world, things: prefabs.map((prefab, i) => world.spawn(prefab, { x: 20 + i })) };
  }

  test("start 45 s after the weather turns", () => {
    const { world, things } = camp({ ...SCORCHING, phase: "night" }, "log");
    world.advance(10);
    world.setWeather({ phase: "day" });
    const starts = [];
    things[0].on("wildfire", () => starts.push(world.tick));
    world.advance(46);
    expect(starts).toEqual([55 * 30]);
  });

  test.each([{ wildfires: false }, { season: "spring" }, { phase: "dusk" }, { temperature: 80 }, { rain: 0.01 }])(
    "do not start with %j",
    (change) => {
      const { world } = camp({ ...SCORCHING, ...change }, "log");
      world.advance(46);
      expect(world.root.get(FireCensus).smoldering).toBe(0);
    },
  );

  test("pass over what is protected, and favour what has priority", () => {
    const { world, things } = camp(SCORCHING, "log", "log", "log");
    things[0].addTag("wildfireprotected").addTag("wildfirepriority");
    things[2].addTag("wildfirepriority");
    const struck = things.map((thing) => heard(thing, "wildfire"));
    world.advance(46);
    expect(struck.map((events) => events.length)).toEqual([0, 0, 1]);
  });
});

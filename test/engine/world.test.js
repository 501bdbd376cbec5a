import { describe, expect, test } from "vitest";
import {
  Burnable,
  Component,
  Fueled,
  Health,
  Propagator,
  RemovedError,
  TICK_LENGTH,
  Walker,
  World,
} from "../../src/index.js";
import { heard, ticks } from "../support/worlds.js";

describe("timers", () => {
  test("fire on the game's tick, in the order they were set", () => {
    const world = new World();
    const fired = [];
    for (const [name, seconds] of Object.entries({ b: 1, zero: 0, c: 0.99, far: 100, a: 1 })) {
      world.after(seconds, () => fired.push([name, world.tick]));
    }
    world.advance(100);
    expect(fired).toEqual([
      ["zero", 1],
      ["b", 30],
      ["c", 30],
      ["a", 30],
      ["far", 3000],
    ]);
  });

  test("repeat from their first delay until they cancel themselves", () => {
    const world = new World();
    const fired = [];
    const timer = world.every(1, () => fired.push(world.tick) === 3 && timer.cancel(), 0.5);
    world.advance(10);
    expect([fired, timer.pending]).toEqual([[15, 45, 75], false]);
  });

  test("may cancel one that is due on the same tick", () => {
    const world = new World();
    const fired = [];
    world.after(1, () => victim.cancel());
    const victim = world.after(1, () => fired.push("victim"));
    world.after(1, () => fired.push("bystander"));
    world.advance(1);
    expect(fired).toEqual(["bystander"]);
  });

  test("that throw do not cost the rest of the tick", () => {
    const world = new World();
    const fueled = world.spawn("campfire").get(Fueled);
    world.after(0.99, () => world.step());
    expect(() => world.advance(1)).toThrow(/step cannot be called while a tick is running/);
    world.advance(1);
    expect(fueled.currentFuel).toBe(133);
  });
});

describe("time", () => {
  test("advance carries over the part of a tick that does not fit", () => {
    const world = new World();
    for (let frame = 0; frame < 144; frame++) world.advance(1 / 144);
    expect([world.tick, world.time]).toEqual([30, 30 * TICK_LENGTH]);
  });

  test("a paused world stands still", () => {
    const world = new World();
    world.spawn("campfire");
    const before = world.hash();
    world.pause();
    world.advance(5);
    world.step();
    expect(world.hash()).toBe(before);
    world.resume();
    world.step();
    expect(world.tick).toBe(1);
  });

  test("a tick runs steps, timers and the four stages in order, and per-tick updates start a tick late", () => {
    const order = [];
    const updater = (stage) =>
      class extends Component {
        static key = stage;
        static stage = stage;
        onAdd() {
          this.startUpdating();
        }
        onUpdate() {
          order.push(stage);
        }
      };
    const world = new World();
    world.every(0.01, () => order.push("timer"));
    world.step(() => {
      order.push("step");
      for (const stage of ["frame", "physics", "behaviour", "tick"]) world.spawn().add(updater(stage));
    });
    world.step();
    expect(order.join(" ")).toBe("step timer behaviour physics frame timer tick behaviour physics frame");
  });
});

describe("events", () => {
  test("a listener added during an event waits for the next, and one closed during it is not called", () => {
    const entity = new World().spawn();
    const calls = [];
    const first = entity.on("damaged", () => {
      first.close();
      second.close();
      entity.on("damaged", () => calls.push("late"));
    });
    const second = entity.on("damaged", () => calls.push("closed"));
    entity.emit("damaged");
    expect(calls).toEqual([]);
    entity.emit("damaged");
    expect(calls).toEqual(["late"]);
  });

  test("removal tells once, and takes children and timers along", () => {
    const world = new World();
    const parent = world.spawn();
    const child = world.spawn("log", { parent });
    const timer = child.every(1, () => {});
    const removals = heard(parent, "onremove");
    parent.on("onremove", () => parent.remove());
    parent.remove();
    parent.remove();
    expect([removals.length, child.isValid, timer.pending, world.count()]).toEqual([1, false, false, 0]);
  });
});

describe("a listener that throws", () => {
  const sulk = () => {
    throw new Error("sulking");
  };

  test("does not leave a thing burning for ever", () => {
    const world = new World();
    const log = world.spawn("log");
    for (const event of ["onignite", "onburnt"]) log.on(event, sulk);
    expect(() => log.get(Burnable).ignite()).toThrow("sulking");
    expect(() => world.advance(16)).toThrow("sulking");
    expect([log.isValid, world.count("ash")]).toEqual([false, 1]);
  });

  test("does not leave children behind", () => {
    const world = new World();
    const parent = world.spawn();
    for (const entity of [parent, world.spawn("log", { parent }), world.spawn("log", { parent })])
      entity.on("onremove", sulk);
    expect(() => parent.remove()).toThrow("sulking");
    expect(world.count()).toBe(0);
  });
});

describe("searches", () => {
  test("include the rim and list the nearest first, then the oldest", () => {
    const world = new World();
    const [rim, , near, twin] = [
      [-3, -4],
      [5.01, 0],
      [1, 0],
      [0, 1],
    ].map(([x, z]) => world.spawn("log", { x, z }));
    expect(world.near({ x: 0, z: 0 }, 5)).toEqual([near, twin, rim]);
    expect(world.within(-3, -4, 0, 1)).toEqual([rim, twin]);
  });

  test("follow things that move, however far and wide", () => {
    const world = new World();
    const log = world.spawn("log");
    log.moveTo(16 * 65536, 0);
    expect(world.near({ x: 0, z: 0 }, 20)).toEqual([]);
    expect(world.near({ x: 0, z: 0 }, 1e9)).toEqual([log]);
  });

  test("that a fire keeps notice what arrives later", () => {
    const world = new World({ roll: 0.5 });
    world.spawn("evergreen").get(Burnable).ignite();
    const walker = world.spawn("player", { x: 9 });
    world.advance(3);
    const tinder = world.spawn("cutgrass", { x: 1 });
    walker.get(Walker).walkTo({ x: 1, z: 0 });
    world.advance(5);
    expect([tinder.hasTag("smolder"), walker.get(Health).takingFireDamage]).toEqual([true, true]);
  });
});

describe("random streams", () => {
  const draws = (entity) => [entity.random(), entity.random()];

  test("depend on the seed, 0 included, and not on what else was spawned", () => {
    const busy = new World({ seed: 0 });
    busy.spawn("firesuppressor").random();
    expect(draws(busy.spawn("log"))).toEqual(draws(new World({ seed: 0 }).spawn("log")));
    expect(draws(new World({ seed: 0 }).spawn("log"))).not.toEqual(draws(new World({ seed: 2 ** 32 }).spawn("log")));
  });

  test("are even and unrelated among things born alike", () => {
    const world = new World();
    const buckets = Array(16).fill(0);
    for (let i = 0; i < 16_000; i++) {
      const entity = world.spawn();
      const [a, b] = draws(entity);
      buckets[Math.floor(a * 4) * 4 + Math.floor(b * 4)]++;
      entity.remove();
    }
    const chiSquared = buckets.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
    expect(chiSquared, "the 99.9th percentile for 15 degrees of freedom").toBeLessThan(37.7);
  });
});

describe("tuning", () => {
  test("overrides one figure in one world", () => {
    const tuned = new World({ tuning: { hearths: { campfire: { startFuel: 20 } } } });
    const fuels = [tuned.spawn("campfire"), tuned.spawn("coldfire"), new World().spawn("campfire")];
    expect(fuels.map((fire) => fire.get(Fueled).currentFuel)).toEqual([20, 135, 135]);
  });

  test.each([
    [{ detectr: {} }, /Unknown tuning figure "detectr". Did you mean "detector"/],
    [{ spread: { period: 0 } }, /tuning.spread.period must be above 0/],
    [{ wither: { wait: [9, 1] } }, /from least to most/],
    [{ player: { health: Number.NaN } }, /must be a number/],
  ])("refuses %j", (tuning, message) => {
    expect(() => new World({ tuning })).toThrow(message);
  });
});

describe("a bad argument is refused at the call that brought it", () => {
  test.each([
    ["a NaN place", ({ world }) => world.spawn("log", { x: Number.NaN }), /x must be a finite number, not NaN/],
    ["a misspelt prefab", ({ world }) => world.spawn("campfir"), /Unknown prefab "campfir". Did you mean "campfire"/],
    ["a taken name", ({ world }) => world.spawn("log", { name: "fire" }), /"fire" is taken by a campfire/],
    ["a negative period", ({ fire }) => fire.every(-1, () => {}), /period must be a finite number above 0, not -1/],
    ["a NaN delay", ({ fire }) => fire.after(Number.NaN, () => {}), /delay must be/],
    ["NaN fuel", ({ fire }) => fire.get(Fueled).doDelta(Number.NaN), /fuel must be a finite number/],
    ["a negative fuel period", ({ fire }) => Object.assign(fire.get(Fueled), { period: -1 }), /fueled.period/],
    [
      "a NaN heat output",
      ({ fire }) => Object.assign(fire.get(Propagator), { heatOutput: Number.NaN }),
      /propagator.heatOutput/,
    ],
    ["a parent for the world", ({ world, fire }) => world.root.setParent(fire), /cannot have a parent/],
    ["too much rain", ({ world }) => world.setWeather({ rain: 2 }), /rain must be from 0 to 1/],
    ["backward time", ({ world }) => world.advance(-1), /time to advance/],
    ["a missing component", ({ fire }) => fire.get(Health), /campfire "fire" has no health component/],
    ["another world's log", ({ fire }) => fire.get(Fueled).takeFuelItem(new World().spawn("log")), /another world/],
    ["its own child as parent", ({ fire }) => fire.setParent(fire.children[0]), /its own child/],
  ])("%s", (_name, call, message) => {
    const world = new World();
    const fire = world.spawn("campfire", { name: "fire" });
    const before = world.hash();
    expect(() => call({ world, fire })).toThrow(message);
    expect(world.hash()).toBe(before);
  });

  test("a removed entity", () => {
    const world = new World();
    const [fire, log] = [world.spawn("campfire"), world.spawn("log")];
    const fueled = fire.get(Fueled);
    log.remove();
    expect(() => fueled.takeFuelItem(log)).toThrow(/takeFuelItem: log #\d+ has been removed/);
    fire.remove();
    for (const call of [
      () => fueled.doDelta(1),
      () => fire.get(Fueled),
      () => fire.on("onburnt", () => {}),
      () => fire.moveTo(1, 1),
    ]) {
      expect(call).toThrow(RemovedError);
    }
    ticks(world, 60);
    expect(fueled.currentFuel).toBe(135);
  });
});

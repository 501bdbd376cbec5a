import { describe, expect, test } from "vitest";
import {
  Burnable,
  Component,
  FireFX,
  Fueled,
  Health,
  Hearth,
  Heater,
  Light,
  Propagator,
  Temperature,
  Witherable,
  World,
} from "../../src/index.js";
import { reopened } from "../support/worlds.js";

class Tank extends Fueled {
  static key = "tank";
}

describe("a subclass", () => {
  test("is found by its base, until it is removed", () => {
    const world = new World();
    expect(world.all(Fueled)).toEqual([]);
    const entity = world.spawn();
    const tank = entity.add(Tank);
    for (const found of [entity.get(Fueled), entity.add(Fueled), ...world.all(Fueled)]) expect(found).toBe(tank);
    expect(world.spawn("firepit").has(Tank)).toBe(false);
    entity.removeComponent(Fueled);
    expect([entity.has(Tank), world.all(Fueled).length]).toEqual([false, 1]);
  });

  test("is used by the built-in systems, before and after a restore", () => {
    class Tinder extends Burnable {
      static key = "tinder";
      static handlers = { onignite: (self) => self.lit++ };
      lit = 0;
    }
    class Draught extends Propagator {
      static key = "draught";
    }
    const components = [Tank, Tinder, Draught];
    const first = new World({ components });
    const stove = first.spawn(undefined, { x: 50, name: "stove" });
    stove.add(Hearth);
    stove.add(Tinder);
    stove.add(Tank).initializeFuelLevel(10);
    first.spawn("evergreen").get(Burnable).ignite();
    first.advance(1);
    const straw = first.spawn(undefined, { x: 1, name: "straw" });
    straw.add(Tinder);
    straw.add(Draught).configure(first.tuning.spreads.small);
    for (const world of [reopened(first, { components }), first]) {
      expect(world.named("stove").hasTag("fire")).toBe(true);
      world.advance(30);
      expect([world.named("stove").hasTag("fire"), world.named("straw").get(Tinder).lit]).toEqual([false, 1]);
    }
  });

  test("is noticed by a search that is under way", () => {
    class Radiator extends Heater {
      static key = "radiator";
    }
    const world = new World({ weather: { temperature: 20 } });
    const body = world.spawn().add(Temperature, { current: 20 });
    world.advance(1);
    const radiator = world.spawn().add(Radiator, { heat: 60 });
    world.advance(5);
    const warmed = body.current;
    radiator.entity.removeComponent(Heater);
    world.advance(1);
    expect([warmed > 22, body.current < warmed]).toEqual([true, true]);
  });

  test("needs a key of its own", () => {
    expect(() => new World().spawn().add(class Nameless extends Fueled {})).toThrow(
      /Nameless needs a static "key" of its own/,
    );
  });
});

describe("starting values", () => {
  test("are taken in any order", () => {
    const world = new World();
    const fueled = world.spawn().add(Fueled, { currentFuel: 30, consuming: true, maxFuel: 60 });
    world.advance(10);
    expect([fueled.currentFuel, fueled.maxFuel]).toEqual([20, 60]);
  });

  test("are seen by onAdd, and outlast it", () => {
    class Wick extends Component {
      static key = "wick";
      length = 1;
      left = 0;
      onAdd() {
        this.left = this.length;
      }
    }
    const entity = new World().spawn();
    expect(entity.add(Wick, { length: 7 }).left).toBe(7);
    expect(entity.add(Witherable, { witherPoint: 5 }).witherPoint).toBe(5);
    const levels = [{ radius: 3, intensity: 1, falloff: 1, colour: [1, 1, 1] }];
    expect(entity.add(FireFX, { levels, level: 1 }).light.get(Light).steadyRadius).toBe(3);
  });

  test("go to a component that is there already", () => {
    expect(new World().spawn("firepit").add(Fueled, { bonusMult: 9 }).bonusMult).toBe(9);
  });

  test.each([
    [{ maxfuel: 60 }, /"maxfuel" is not a field of fueled. Did you mean "maxFuel"/],
    [{ doDelta: 1 }, /"doDelta" is not a field/],
    [{ maxFuel: Number.NaN }, /fueled.maxFuel must be/],
  ])("%o is refused, and nothing is added", (values, message) => {
    const entity = new World().spawn();
    expect(() => entity.add(Fueled, values)).toThrow(message);
    expect(entity.components).toEqual([]);
  });
});

test("a query follows what comes and goes, oldest first", () => {
  const world = new World();
  const [pit, player, other] = ["firepit", "player", "player"].map((prefab) => world.spawn(prefab));
  const ids = () => world.query(Fueled, Health).map(([entity]) => entity.id);
  expect(ids()).toEqual([]);
  const tank = other.add(Tank);
  player.add(Fueled);
  pit.add(Health);
  expect(ids()).toEqual([pit.id, player.id, other.id]);
  player.removeComponent(Health);
  pit.remove();
  expect(world.query(Health, Fueled)).toEqual([[other, other.get(Health), tank]]);
  expect(ids()).toEqual([other.id]);
});

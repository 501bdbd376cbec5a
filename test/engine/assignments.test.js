// An assignment leads to a state that the rules can reach: at once, or on the next tick.
import { expect, test } from "vitest";
import {
  BloodOver,
  Burnable,
  Container,
  Equippable,
  FireCensus,
  FireDetector,
  FireFX,
  Flingomatic,
  Fueled,
  Health,
  Hunger,
  Inventory,
  Light,
  Propagator,
  QuagmireHangriness,
  Temperature,
  Walker,
  Witherable,
  World,
} from "../../src/index.js";
import { heard, reopened } from "../support/worlds.js";

const spawned = (prefab) => new World().spawn(prefab, { name: "it" });

test.each([
  ["campfire", { currentFuel: 0 }, 0, undefined],
  ["campfire", { currentFuel: 9999 }, 270, 4],
  ["campfire", { maxFuel: 50 }, 50, 4],
  ["firepit", { maxFuel: 0 }, 0, undefined],
  ["firepit", { currentFuel: 1000, maxFuel: 4000 }, 1000, 2],
])("a %s given %o is put right on the next tick, after a restore too", (prefab, values, fuel, level) => {
  const { world: first } = Object.assign(spawned(prefab).get(Fueled), values);
  for (const world of [reopened(first), first]) {
    world.step();
    const fire = world.named("it");
    expect([fire.get(Fueled).currentFuel, fire.get(Burnable).flame?.get(FireFX).level]).toEqual([fuel, level]);
  }
});

test("a flingomatic whose fuel is assigned away turns off", () => {
  const machine = spawned("firesuppressor");
  machine.get(Fueled).currentFuel = 0;
  machine.world.step();
  expect([machine.get(Flingomatic).on, machine.get(FireDetector).mode]).toEqual([false, "off"]);
});

test("setting a tank up by assignment announces nothing", () => {
  const fueled = Object.assign(spawned().add(Fueled), { currentFuel: 4, maxFuel: 4, sections: 2, consuming: true });
  const changes = heard(fueled.entity, "onfueldsectionchanged");
  fueled.world.advance(5);
  expect(changes.map(({ newSection }) => newSection)).toEqual([1, 0]);
});

test("a threshold fires however the level crosses it", () => {
  const fueled = spawned().add(Fueled, { maxFuel: 100 });
  const crossings = [];
  fueled.addThreshold(0.5, (direction) => crossings.push(direction));
  fueled.initializeFuelLevel(80);
  fueled.onLoad({ fuel: 10 });
  fueled.currentFuel = 90;
  fueled.doDelta(-80);
  fueled.maxFuel = 12;
  fueled.world.step();
  expect(crossings).toEqual(["up", "down", "up", "down", "up"]);
});

test("a flame remembers a controlled burn that changed no level", () => {
  const effect = spawned("campfire").get(Burnable).flame.get(FireFX);
  const sounds = heard(effect.entity, "sound");
  effect.setLevel(effect.level, false, true);
  expect([effect.controlledBurn, sounds.length]).toEqual([true, 0]);
  effect.setLevel(effect.level);
  expect([effect.controlledBurn, sounds.length]).toEqual([false, 1]);
});

test("a flame's level is capped, and its light follows", () => {
  const effect = Object.assign(spawned("campfire").get(Burnable).flame.get(FireFX), { level: 99, percent: 7 });
  expect([effect.level, effect.percent, effect.light.get(Light).steadyRadius]).toEqual([
    4,
    1,
    effect.getLevelRadius(4),
  ]);
});

test.each([Health, Hunger])("$key stays within its most", (type) => {
  const part = Object.assign(spawned("player").get(type), { current: 9999 });
  part.world.step();
  expect(part.current).toBe(part.max);
  part.max = 10;
  expect(part.current).toBe(10);
});

test.each([
  [Health, 0, "death"],
  [Hunger, 0, "startstarving"],
  [Temperature, -5, "startfreezing"],
])("$0.key assigned %d sends %s", (type, value, event) => {
  const player = spawned("player");
  const events = heard(player, event);
  player.get(type).current = value;
  expect(events).toHaveLength(1);
});

test("hunger that is assigned away shows on the screen", () => {
  const player = spawned("player");
  player.get(Hunger).current = 0;
  player.world.advance(1);
  expect(player.get(BloodOver).level).toBeGreaterThan(0);
});

test.each([
  ["log", Burnable, { state: "burning" }, (part) => part.ignite()],
  ["log", Burnable, { state: "smoldering" }, (part) => part.startSmoldering()],
  ["firepit", Burnable, { state: "idle" }, (part) => part.extinguish()],
  ["evergreen", Burnable, { state: "burnt" }, (part) => part.markBurnt()],
  ["log", Propagator, { spreading: true }, (part) => part.startSpreading()],
  ["grass", Witherable, { withered: true }, (part) => part.wither()],
  ["firesuppressor", Flingomatic, { on: false }, (part) => part.turnOff()],
  ["firesuppressor", FireDetector, { mode: "armed" }, (part) => part.activateEmergencyMode()],
  ["gnaw", QuagmireHangriness, { running: true }, (part) => part.start()],
  ["player", Walker, { course: { destination: { x: 3, z: 0 } } }, (part) => part.walkTo({ x: 3, z: 0 })],
])("on a %s, assigning $2 does what the call does", (prefab, type, values, call) => {
  const [assigned, called] = [spawned(prefab), spawned(prefab)];
  Object.assign(assigned.get(type), values);
  call(called.get(type));
  expect(assigned.world.hash()).toBe(called.world.hash());
  expect(assigned.world.root.get(FireCensus).burning).toBe(assigned.hasTag("fire") ? 1 : 0);
});

test("assigning an inventory's lists takes, drops and wears as the calls do", () => {
  const { world } = spawned("firepit");
  const inventory = world.spawn("player").get(Inventory);
  const [stone, log, hat, other] = ["heatrock", "log", "winterhat", "strawhat"].map((prefab) => world.spawn(prefab));
  inventory.give(stone);
  world.spawn("player").get(Inventory).give(other);
  inventory.slots = [undefined, log, log, other];
  expect(inventory.slots).toEqual([undefined, log, undefined, undefined]);
  expect([stone, log].map((item) => item.hasTag("INLIMBO"))).toEqual([false, true]);
  inventory.worn = [hat, hat, log];
  expect([inventory.worn, hat.parent]).toEqual([[hat], inventory.entity]);
  expect(() => (hat.get(Equippable).slot = "body")).toThrow(/put winterhat .* down first/);
  inventory.worn = [];
  expect(inventory.slots).toContain(hat);
  expect(reopened(world).hash()).toBe(world.hash());
});

test.each([
  ["treasurechest", Container, { contents: [{ prefab: "lgo" }] }, /Did you mean "log"/],
  ["treasurechest", Container, { contents: [{ prefab: "log", stack: -3 }] }, /A stack must be/],
  ["player", Walker, { course: { direction: { x: Number.NaN, z: 0 } } }, /A course must be/],
  ["grass", Witherable, { witherPoint: Number.NaN }, /witherPoint must be/],
  ["winterhat", Equippable, { drip: { rate: Number.NaN, upTo: 1 } }, /drip must be/],
])("a value that would spoil a later tick of a %s is refused at once (%#)", (prefab, type, values, cause) => {
  const component = spawned(prefab).add(type);
  expect(() => Object.assign(component, values)).toThrow(cause);
});

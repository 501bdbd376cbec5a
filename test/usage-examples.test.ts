// The usage example of each system's API page, in TypeScript. Fueled's page has none, so its overview stands in.
import { expect, test } from "vitest";
import {
  BloodOver,
  Burnable,
  FireDetector,
  FireFX,
  FireOver,
  Fueled,
  FumeOver,
  Hunger,
  IceOver,
  Inspectable,
  Light,
  PackedPit,
  type Point,
  QuagmireHangriness,
  Temperature,
  World,
} from "../src/index.js";

test("Fueled burns its fuel and tags itself when it is out", () => {
  const inst = new World().spawn();
  const fueled = inst.add(Fueled);
  fueled.initializeFuelLevel(10);
  fueled.startConsuming();
  inst.world.advance(10);
  expect([fueled.currentFuel, fueled.consuming, inst.tags]).toEqual([0, false, ["fueldepleted"]]);
});

test("FireFX with no levels runs, shows nothing and has nothing to play out", () => {
  const firefx = new World().spawn().add(FireFX);
  firefx.setLevel(2, true);
  firefx.setPercentInLevel(0.75);
  expect(firefx.extinguish(false)).toBe(false);
  expect([firefx.percent, firefx.light.get(Light).radius]).toEqual([0.75, 0]);
});

test("FireDetector reports where a fire is", () => {
  const world = new World();
  const found: Point[] = [];
  const detector = world.spawn().add(FireDetector);
  detector.setOnFindFireFn((_inst, position) => found.push(position));
  detector.activate();
  world.spawn("log", { x: 3, z: 4 }).get(Burnable).ignite();
  world.advance(1);
  expect(found).toEqual([{ x: 3, z: 4 }]);
});

test("a campfire takes fuel and tells its status", () => {
  const inst = new World().spawn("campfire");
  inst.get(Fueled).doDelta(50);
  inst.get(Burnable).ignite();
  expect([inst.get(Fueled).currentFuel, inst.hasTag("fire")]).toEqual([185, true]);
  expect(inst.get(Inspectable).getStatus()).toBe("NORMAL");
});

test("a deployable with too much fuel unfolds full, for the right deployer only", () => {
  const world = new World();
  const deployed: Point[] = [];
  const deployable = world.spawn().add(PackedPit);
  deployable.restrictedTag = "portable_campfire_user";
  deployable.onDeploy = (_inst, at) => deployed.push(at);
  deployable.fuel = 100;
  const player = world.spawn("player");
  expect(deployable.deploy({ x: 2, z: 0 }, player)).toBeUndefined();
  const pit = deployable.deploy({ x: 2, z: 0 }, player.addTag("portable_campfire_user"));
  world.advance(0.5);
  expect(deployed).toEqual([{ x: 2, z: 0 }]);
  expect(pit?.get(Fueled).getPercent()).toBe(1);
});

test("hangriness waits out its grace", () => {
  const world = new World();
  const hangriness = world.spawn().add(QuagmireHangriness);
  hangriness.start(300);
  world.advance(299);
  expect(hangriness.getPercent()).toBe(1);
  world.advance(11);
  expect(hangriness.getCurrent()).toBeCloseTo(5999, 3);
});

test("BloodOver follows its owner's state by itself", () => {
  const inst = new World().spawn();
  const hunger = inst.add(Hunger);
  const blood = inst.add(BloodOver);
  hunger.doDelta(-150);
  inst.world.advance(1);
  expect(blood.level).toBe(0.5);
});

test("FireOver turns on low and off again", () => {
  const world = new World();
  const fireover = world.spawn("player").get(FireOver);
  fireover.turnOn(true);
  world.advance(2);
  expect(fireover.level).toBe(0.25);
  fireover.turnOff();
  world.advance(1);
  expect([fireover.level, fireover.visible]).toEqual([0, false]);
});

test("FumeOver reacts to debuff events", () => {
  const world = new World();
  const inst = world.spawn("player");
  const fumeover = inst.add(FumeOver);
  inst.emit("startfumedebuff", { owner: inst, debuff: world.spawn() });
  world.advance(1);
  expect([fumeover.over.level, fumeover.top.level]).toEqual([0, 0.5]);
  inst.emit("startcorrosivedebuff", { owner: inst, debuff: world.spawn() });
  world.advance(1);
  expect([fumeover.over.level, fumeover.top.level]).toEqual([0.5, 0]);
});

test("IceOver needs nothing but adding", () => {
  const owner = new World({ weather: { temperature: -7 } }).spawn();
  const temperature = owner.add(Temperature);
  const iceover = owner.add(IceOver);
  temperature.setTemperature(-7);
  owner.world.advance(5);
  expect(iceover.lastStep).toBe(3);
  expect(iceover.alphaMin).toBeCloseTo(0.3, 3);
});

import { expect, test } from "vitest";
import { flightTo } from "../../src/flingomatic/flight.js";
import {
  Burnable,
  Component,
  DEFAULT_TUNING,
  FireDetector,
  Flingomatic,
  Fueled,
  Inspectable,
  Snowball,
  TICK_LENGTH,
  Witherable,
  World,
} from "../../src/index.js";

function detectorIn(world) {
  const detector = world.spawn().add(FireDetector);
  const calls = [];
  detector.setOnFindFireFn((_inst, { x }) => calls.push(x));
  detector.setOnEndWarningFn((_inst, level) => calls.push(`end warning ${level}`));
  detector.setOnEndEmergencyFn((_inst, level) => calls.push(`end emergency ${level}`));
  return { detector, calls };
}

test("on, a detector takes fire, then smolder, then healthy plants, then withered ones", () => {
  const world = new World();
  const { detector, calls } = detectorIn(world);
  world.spawn("grass", { x: 1 }).get(Witherable).protect(60);
  world.spawn("grass", { x: 2 }).get(Witherable).wither();
  world.spawn("grass", { x: 3 });
  world.spawn("log", { x: 4 }).get(Burnable).startSmoldering();
  world.spawn("log", { x: 5 }).get(Burnable).ignite();
  detector.activate();
  for (let i = 0; i < 6; i++) detector.detectFire();
  expect(calls).toEqual([5, 4, 3, 2]);
});

test("with fireOnly it leaves plants alone, and while busy only detectFire scans", () => {
  const world = new World();
  const { detector, calls } = detectorIn(world);
  world.spawn("grass", { x: 3 });
  detector.fireOnly = true;
  detector.activate();
  world.advance(2);
  detector.fireOnly = false;
  detector.entity.addTag("busy");
  world.advance(2);
  expect(calls).toEqual([]);
  detector.detectFire();
  expect(calls).toEqual([3]);
});

test("a randomized start delays the first scan by up to a second", () => {
  const world = new World({ roll: 0.5 });
  const { detector, calls } = detectorIn(world);
  world.spawn("grass");
  detector.activate(true);
  while (calls.length === 0) world.step();
  expect(world.tick).toBe(28);
});

test("deactivating ends a warning or an emergency with its callback, and stays off", () => {
  const world = new World();
  const { detector, calls } = detectorIn(world);
  world.spawn("evergreen", { x: 9 }).get(Burnable).ignite();
  for (const seconds of [1, 4.2]) {
    detector.activateEmergencyMode();
    detector.raiseEmergencyLevel(2);
    world.advance(seconds);
    detector.deactivate();
  }
  world.advance(5);
  expect([calls, detector.mode]).toEqual([["end warning 0", 9, "end emergency 0"], "off"]);
});

test("the arm spins up for 8 ticks, throws on the swing's 7th, and is busy until it has wound down", () => {
  const world = new World();
  const machine = world.spawn("firesuppressor");
  world.spawn("grass", { x: 10 });
  const moments = [];
  machine.on("animation", ({ name }) => moments.push(`${world.tick} ${name}`));
  machine.on("sound", ({ name }) => moments.push(`${world.tick} ${name} ${machine.hasTag("busy")}`));
  world.advance(5);
  expect(moments).toEqual(["13 spinUp", "21 swing", "28 throw true", "37 windDown", "45 idle"]);
});

test("a flight worked out at once is the one that tick-by-tick motion gives", () => {
  const figures = DEFAULT_TUNING.snowball;
  for (let distance = 0; distance <= 15; distance += 0.25) {
    const speed = 15 + (3 * distance ** 2) / 225;
    const angle = Math.atan2(
      speed ** 2 + Math.sqrt(speed ** 4 - 25 * (25 * distance ** 2 - 5 * speed ** 2)),
      25 * distance,
    );
    let [x, height, climb, ticks] = [0, 2.5, speed * Math.sin(angle), 0];
    do {
      x += speed * Math.cos(angle) * TICK_LENGTH;
      height += climb * TICK_LENGTH;
      climb -= 25 * TICK_LENGTH;
      ticks++;
    } while (climb >= 0 || height > 0.05);
    expect(flightTo({ x: 0, z: 0 }, { x: distance, z: 0 }, figures)).toMatchObject({
      ticks,
      to: { x: expect.closeTo(x, 9) },
    });
  }
});

test("a snowball is seen on its arc, and spares a burning player", () => {
  const world = new World();
  const player = world.spawn("player", { x: 8 });
  player.get(Burnable).ignite();
  const snowball = world.spawn("snowball").get(Snowball);
  snowball.launchAt(player);
  world.advance(0.6);
  expect(snowball.position).toMatchObject({ x: expect.closeTo(4, 0), height: expect.closeTo(7, 0) });
  world.advance(1);
  expect([snowball.attached, player.hasTag("fire")]).toEqual([false, true]);
});

test("a flingomatic that is refuelled as it empties stays on", () => {
  const fueled = new World().spawn("firesuppressor").get(Fueled);
  fueled.setSectionCallback((section) => section === 0 && fueled.doDelta(1000));
  fueled.makeEmpty();
  expect([fueled.entity.get(Flingomatic).on, fueled.consuming]).toEqual([true, true]);
});

test("a flingomatic is low at a quarter, and when empty is neither on nor armed", () => {
  const machine = new World().spawn("firesuppressor");
  const statuses = [0.26, 0.25].map(
    (percent) => machine.get(Fueled).setPercent(percent) ?? machine.get(Inspectable).getStatus(),
  );
  expect(statuses).toEqual(["ON", "LOWFUEL"]);
  machine.get(Flingomatic).turnOff();
  expect(machine.get(FireDetector).mode).toBe("armed");
  machine.get(Fueled).makeEmpty();
  expect([machine.get(Flingomatic).turnOn(), machine.get(FireDetector).mode]).toEqual([false, "off"]);
});

test("a detector finds things by their tags, given or derived, with no Burnable", () => {
  class Ember extends Component {
    static key = "ember";
    derivedTags() {
      return ["smolder"];
    }
  }
  const world = new World();
  const { detector, calls } = detectorIn(world);
  detector.activate();
  detector.detectFire();
  world.spawn(undefined, { x: 1 }).addTag("smolder");
  world.spawn(undefined, { x: 2 }).addTag("fire").addTag("monster");
  world.spawn("log", { x: 4 }).get(Burnable).ignite();
  world.spawn(undefined, { x: 3 }).addTag("fire");
  world.spawn(undefined, { x: 5 }).add(Ember);
  for (let i = 0; i < 5; i++) detector.detectFire();
  expect(calls).toEqual([3, 4, 1, 5]);
});

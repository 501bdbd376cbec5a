import { expect, test } from "vitest";
import { Health, Temperature, World } from "../../src/index.js";
import { heard } from "../support/worlds.js";

function scorch(health, dose, seconds) {
  for (let tick = 0; tick < seconds * 30; tick++) health.world.step(() => health.doFireDamage(dose));
}

const playerWith = (settings) => Object.assign(new World().spawn("player").get(Health), settings);

test("fire takes at most 120 a second", () => {
  const health = playerWith({ max: 1000, current: 1000 });
  scorch(health, 50, 3);
  expect(health.current).toBe(1000 - 2 * 120);
});

test("a long grace shows as low until it has passed", () => {
  const health = playerWith({ fireGrace: 2, fireDamageScale: 0.5 });
  const events = ["startfiredamage", "changefiredamage"].map((event) => heard(health.entity, event));
  scorch(health, 1, 3);
  expect([events, health.current]).toEqual([[[{ low: true }], [{ low: false }]], 135]);
});

test("a scale of 0 is low and harmless", () => {
  const health = playerWith({ fireDamageScale: 0 });
  const starts = heard(health.entity, "startfiredamage");
  scorch(health, 9, 3);
  expect([starts, health.current]).toEqual([[{ low: true }], 150]);
});

test("a player dies once, and nothing hurts or heals the ghost", () => {
  const health = playerWith({});
  const [deaths, attacks] = ["death", "attacked"].map((event) => heard(health.entity, event));
  health.attack(200);
  health.attack(5);
  health.doDelta(50);
  expect([deaths.length, attacks.length, health.current, health.entity.hasTag("playerghost")]).toEqual([1, 1, 0, true]);
});

test("lunar burn lasts while any source does", () => {
  const health = playerWith({});
  const moon = health.world.spawn();
  const stops = heard(health.entity, "stoplunarburn");
  health.addLunarBurn("beam");
  health.addLunarBurn(moon);
  health.removeLunarBurn("beam");
  expect(stops).toHaveLength(0);
  moon.remove();
  expect(stops).toHaveLength(1);
});

test("insulation slows cooling", () => {
  const world = new World({ weather: { temperature: -20 } });
  const temperature = Object.assign(world.spawn("player").get(Temperature), { winterInsulation: 90 });
  world.advance(20);
  expect(temperature.getCurrent()).toBeCloseTo(30, 4);
});

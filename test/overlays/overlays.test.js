import { describe, expect, test } from "vitest";
import { BloodOver, FireOver, FumeOver, Health, HeatOver, IceOver, Temperature, World } from "../../src/index.js";
import { soundsOf, ticks } from "../support/worlds.js";

const overlay = (type) => new World().spawn("player").get(type);

describe("BloodOver", () => {
  test.each([
    ["badaura", undefined, 1],
    ["damaged", undefined, 1],
    ["attacked", { damage: 1 }, 1],
    ["attacked", { damage: 1, redirected: true }, 0],
  ])("on %s %j its level is %d", (event, payload, level) => {
    const blood = overlay(BloodOver);
    blood.owner.emit(event, payload);
    expect(blood.bg).toEqual({ visible: level > 0, alpha: level });
  });

  test("ignores empty and overlong frames", () => {
    const blood = overlay(BloodOver);
    blood.flash();
    for (const dt of [0, -1, 0.11]) blood.onUpdate(dt);
    expect(blood.level).toBe(1);
    blood.onUpdate(0.1);
    expect(blood.level).toBeCloseTo(1 - 0.133);
  });

  test("counts the time since its pulse while it is on", () => {
    const blood = overlay(BloodOver);
    blood.owner.get(Health).addLunarBurn("moon");
    blood.world.advance(1.5);
    expect(blood.timeSincePulse).toBeCloseTo(0.5);
  });
});

describe("FireOver", () => {
  test("dims over a quarter second and brightens over a half, each with a head start", () => {
    const fire = overlay(FireOver);
    fire.turnOn();
    fire.onChangeLevel(true);
    expect([fire.alphaMult, fire.alphaMultDir]).toEqual([expect.closeTo(0.95), -1]);
    ticks(fire.world, 7);
    expect([fire.alphaMult, fire.alphaMultDir]).toEqual([0.25, 0]);
    fire.onChangeLevel(false);
    ticks(fire.world, 7);
    expect(fire.alphaMult).toBeCloseTo(0.625);
  });

  test("gives its cues, and none for a change while it is off", () => {
    const fire = overlay(FireOver);
    const sounds = soundsOf(fire.owner);
    fire.onChangeLevel(true);
    fire.owner.emit("startfiredamage", {});
    fire.owner.emit("changefiredamage", { low: true });
    fire.owner.emit("changefiredamage", { low: false });
    fire.owner.remove();
    expect(sounds).toEqual(["burned", "burning", "fireOut", "burned", "stop burning"]);
  });

  test("holds still while the world is paused", () => {
    const fire = overlay(FireOver);
    fire.turnOn();
    fire.world.pause();
    fire.onUpdate(0.05);
    expect(fire.t).toBe(0);
  });
});

describe("FumeOver", () => {
  test("adds up the edges of several clouds, and scans faster there", () => {
    const fume = overlay(FumeOver);
    for (const x of [-3.75, 3.75]) fume.world.spawn("sporecloud", { x });
    fume.world.step();
    expect(fume.over.baseLevel).toBeCloseTo(0.5 * ((16 - 3.75 ** 2) / 3.75) ** 2);
    expect(fume.updatePeriod).toBeCloseTo(1 / 30);
  });

  test("clears for a ghost", () => {
    const fume = overlay(FumeOver);
    fume.world.spawn("sporecloud");
    fume.world.advance(2);
    expect(fume.over.level).toBe(0.5);
    fume.world.advance(9);
    expect([fume.owner.hasTag("playerghost"), fume.visible]).toEqual([true, false]);
  });
});

test.each([
  [IceOver, [-7, -12, 2, -1], ["freeze3", "freeze4", "freeze2"], 0.5],
  [HeatOver, [72, 66, 81], ["heat2", "heat4"], 0],
])("%o gives one cue for each stage that it rises to", (type, temperatures, cues, target) => {
  const edge = overlay(type);
  const sounds = soundsOf(edge.owner);
  for (const value of temperatures) edge.owner.get(Temperature).setTemperature(value);
  expect([sounds, edge.alphaMinTarget]).toEqual([cues, target]);
});

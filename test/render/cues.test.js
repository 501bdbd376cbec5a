import { expect, test } from "vitest";
import { Burnable } from "../../src/fire/burnable.js";
import { World } from "../../src/prefabs/world.js";
import { cueOf } from "../../src/render/sound/cues.js";
import { loopOf } from "../../src/render/sound/loops.js";
import { killRedHound } from "../../src/weather/hazards/hound-fire.js";
import { strikeLightning } from "../../src/weather/hazards/lightning.js";

test("thunder is heard everywhere, and a rod, a dying hound and a blast where they are; a burnt log is no blast", () => {
  const world = new World();
  const heard = [];
  world.onAny((event) => {
    const cue = cueOf(event);
    if (cue) heard.push([cue.name, cue.at?.x]);
  });
  world.spawn("lightning_rod", { x: 5, z: 0 });
  strikeLightning(world, { x: 0, z: 0 });
  killRedHound(world, { x: 50, z: 0 });
  world.spawn("gunpowder", { x: 100, z: 0 }).get(Burnable).ignite();
  world.spawn("log", { x: 150, z: 0 }).get(Burnable).ignite();
  world.advance(60);
  expect(heard).toEqual([
    ["thunder", undefined],
    ["rodStrike", 5],
    ["houndBurst", 50],
    ["explosion", 100],
  ]);
});

test("rain is heard, and snow is not", () => {
  const falling = (temperature) => loopOf(new World({ weather: { rain: 1, temperature } }).root)?.name;
  expect([falling(10), falling(-5)]).toEqual(["rainLoop", undefined]);
});

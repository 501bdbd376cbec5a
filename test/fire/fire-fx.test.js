import { expect, test } from "vitest";
import { Burnable, FireFX, Light, World } from "../../src/index.js";
import { soundsOf } from "../support/worlds.js";

const flameOf = (prefab) => new World().spawn(prefab).get(Burnable).flame.get(FireFX);

test("the light follows its target, comes home when that is removed, and goes with the flame", () => {
  const effect = flameOf("campfire");
  const { light, world } = effect;
  const bearer = world.spawn("player", { x: 5 });
  effect.attachLightTo(bearer);
  bearer.moveTo(7, 1);
  expect([light.x, light.z]).toEqual([7, 1]);
  bearer.remove();
  expect([light.parent, light.x]).toEqual([effect.entity, 0]);
  effect.attachLightTo(world.spawn());
  effect.entity.remove();
  expect(light.isValid).toBe(false);
});

test("a cold fire's light is blue", () => {
  expect(flameOf("coldfire").light.get(Light)).toMatchObject({
    colour: [0, 183 / 255, 1],
    intensity: 0.8,
    falloff: 0.33,
  });
});

test("the daytime parameter follows the phase", () => {
  const effect = flameOf("firepit");
  expect(effect.soundParameters.daytime).toBe(1);
  effect.world.setWeather({ phase: "dusk" });
  expect(effect.soundParameters.daytime).toBe(2);
});

test("a sleeping hearth burns on in silence", () => {
  const effect = flameOf("firepit");
  const sounds = soundsOf(effect.entity);
  effect.entity.parent.sleep();
  effect.world.advance(5);
  expect([effect.level, effect.soundPlaying]).toEqual([2, false]);
  effect.entity.parent.wake();
  expect(sounds).toEqual(["stop campfireLoop", "campfireLoop"]);
});

test("its sounds can be replaced or silenced", () => {
  const effect = Object.assign(flameOf("firepit"), { lightSound: "whoomph", extinguishSound: "hiss" });
  const sounds = soundsOf(effect.entity);
  effect.setLevel(4);
  effect.extinguish();
  effect.extinguishSoundTest = () => false;
  effect.extinguish();
  expect(sounds).toEqual(["whoomph", "stop campfireLoop", "hiss"]);
});

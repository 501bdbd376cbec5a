import { afterAll, beforeAll, expect, test } from "vitest";
import { CUES } from "../../src/render/sound/cues.js";
import { SOUNDS as ASKED_FOR } from "../../src/rules/sounds.js";
import { servePage } from "./serve.js";

const SOUNDS = [...ASKED_FOR, ...CUES];

let site;

beforeAll(async () => {
  site = await servePage();
});
afterAll(() => site.close());

test("every sound is audible, unclipped and unlike the rest, and only the loops go on", async () => {
  const { page } = await site.open();
  const heard = await page.evaluate(async (names) => {
    const rate = 44_100;
    const peakOf = (samples) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
    const heard = [];
    for (const name of names) {
      const context = new OfflineAudioContext(1, 6 * rate, rate);
      const synth = new Synth(context);
      if (!synth.loop(name, context.destination)) synth.play(name, context.destination);
      const samples = (await context.startRendering()).getChannelData(0);
      heard.push({ name, peak: peakOf(samples), lasts: peakOf(samples.subarray(5.5 * rate)) > 0.01 });
    }
    return heard;
  }, SOUNDS);
  expect(heard.filter(({ peak }) => !(peak > 0.08 && peak < 1))).toEqual([]);
  expect(heard.filter(({ lasts }) => lasts).map(({ name }) => name)).toEqual(
    SOUNDS.filter((name) => /Loop$|^burning$/.test(name)),
  );
  expect(new Set(heard.map(({ peak }) => peak)).size).toBe(SOUNDS.length);
});

/** A page with a speaker whose ear is at a player, and a note of every sound that it starts. */
async function listening() {
  const { page } = await site.open();
  await page.evaluate(() => {
    window.played = [];
    const { play } = Synth.prototype;
    Synth.prototype.play = function (name, output) {
      played.push(name);
      play.call(this, name, output);
    };
    window.speaker = new Speaker();
    window.world = new World();
    window.me = world.spawn("player").id;
    window.listen = () => speaker.update(world, { x: 0, z: 0, player: world.entity(me) });
    listen();
  });
  const looping = () =>
    page.evaluate(() => {
      listen();
      return speaker.looping.sort();
    });
  return { page, looping: () => expect.poll(looping, { timeout: 10_000 }) };
}

test("loops wait for a gesture, follow the world's state, and stop for mute and pause", async () => {
  const { page, looping } = await listening();
  await page.evaluate(() => {
    world.spawn("campfire", { x: 9, z: 0 });
    world.spawn("coldfire", { x: 200, z: 0 });
    world = World.restore(world.snapshot());
  });
  await looping().toEqual([]);
  await page.mouse.click(9, 9);
  await looping().toEqual(["campfireLoop"]);
  await page.evaluate(() => world.entity(me).emit("startfiredamage", {}));
  await looping().toEqual(["burning", "campfireLoop"]);
  await page.evaluate(() => world.pause());
  await looping().toEqual([]);
  await page.evaluate(() => world.resume());
  await looping().toHaveLength(2);
  await page.evaluate(() => Object.assign(speaker, { muted: true }).muted);
  await looping().toEqual([]);
});

test("cues play once when near, and not from far away or from another player's overlays", async () => {
  const { page } = await listening();
  await page.keyboard.press("a");
  await page.waitForFunction(() => {
    speaker.play("place");
    return played.pop();
  });
  const played = await page.evaluate(() => {
    const cue = (entity, name) => entity.emit("sound", { name, loop: false });
    for (let x = 0; x < 5; x++) cue(world.spawn("log", { x }), "hit");
    cue(world.spawn("log", { x: 200 }), "splash");
    cue(world.spawn("player", { x: 1 }), "heat1");
    cue(world.entity(me), "freeze1");
    cue(world.spawn("gnaw", { x: 200 }), "rumble");
    return played;
  });
  expect(played).toEqual(["hit", "freeze1", "rumble"]);
});

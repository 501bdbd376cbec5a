import { afterAll, beforeAll, expect, test } from "vitest";
import { servePage } from "./serve.js";

let site;
let page;

beforeAll(async () => {
  site = await servePage();
  ({ page } = await site.open());
  await page.evaluate(() => {
    /** The share of a canvas that is thickly painted, the paint's average colour, and the opacity in the middle. */
    window.survey = (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const sum = { red: 0, green: 0, blue: 0, pixels: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] < 70) continue;
        for (const [offset, channel] of ["red", "green", "blue"].entries()) sum[channel] += data[at + offset];
        sum.pixels++;
      }
      const [red, green, blue] = [sum.red, sum.green, sum.blue].map((total) => total / sum.pixels);
      const middle = data[4 * ((canvas.height >> 1) * canvas.width + (canvas.width >> 1)) + 3];
      return { share: sum.pixels / (data.length / 4), red, green, blue, middle };
    };
    /** What a player's overlays show `seconds` after `cause`. */
    window.after = (cause, seconds, weather) => {
      const world = new World({ weather });
      const player = world.spawn("player");
      const view = new OverlayView(document.querySelector("#stage"));
      const canvas = document.querySelector("canvas");
      world.step();
      view.draw(player);
      const hiddenBefore = !canvas.checkVisibility();
      cause(player, world);
      world.advance(seconds);
      view.draw(player);
      const seen = { hiddenBefore, shown: canvas.checkVisibility(), ...survey(canvas) };
      view.remove();
      return seen;
    };
  });
});
afterAll(() => site.close());

test.each([
  [
    "fire",
    () => after((player) => player.emit("startfiredamage", {}), 0.45),
    (c) => c.red > 150 && c.green > 60 && c.blue < 90,
  ],
  ["blood", () => after((player) => player.emit("damaged"), 0.1), (c) => c.red > 130 && c.green < 40],
  [
    "the fume of a cloud",
    () => after((_, world) => world.spawn("sporecloud"), 0.95),
    (c) => c.green > c.red && c.green > c.blue + 60,
  ],
  [
    "the fume of a debuff",
    () => after((owner, world) => owner.emit("startfumedebuff", { owner, debuff: world.spawn() }), 1),
    (c) => c.blue > c.red && c.red > c.green + 30,
  ],
  [
    "ice",
    () => after((player) => Object.assign(player.get(Temperature), { current: 4 }), 2, { temperature: 4 }),
    (c) => c.blue > 235 && c.blue > c.red,
  ],
  [
    "heat",
    () => after((player) => Object.assign(player.get(Temperature), { current: 68 }), 4, { temperature: 68 }),
    (c) => c.red > 235 && c.green > 150 && c.blue < 150,
  ],
])("%s is drawn from its component, in its own colours, and leaves the middle clear", async (_, run, hasItsColour) => {
  const seen = await page.evaluate(run);
  expect(seen).toMatchObject({ hiddenBefore: true, shown: true });
  expect(seen.share).toBeGreaterThan(0.05);
  expect(seen.middle).toBeLessThan(60);
  expect(seen).toSatisfy(hasItsColour);
});

test("the ice creeps in as alphaMin falls", async () => {
  const shares = await page.evaluate(() =>
    [1, 0.7, 0.5, 0.3, 0].map((alphaMin) => {
      const canvas = new OffscreenCanvas(320, 480);
      paintOverlays(canvas.getContext("2d"), canvas, { ice: 1 - alphaMin });
      return survey(canvas).share;
    }),
  );
  expect(shares[0]).toBe(0);
  for (let stage = 1; stage < shares.length; stage++) expect(shares[stage]).toBeGreaterThan(shares[stage - 1] + 0.05);
});

test("with reduced motion, a hit does not flash", async () => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const seen = await page.evaluate(() => after((player) => player.emit("damaged"), 0.1));
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(seen.share).toBe(0);
});

// What a frame of the scene costs, in Chromium with software WebGL. Usage: node bench/frames.js
import { cpus, loadavg } from "node:os";
import { servePage } from "../test/render/serve.js";

const VIEWPORT = { width: 1280, height: 720 };
const THINGS = 20_000;
const ROUNDS = 7;
const FRAMES = 30;

/** Runs in the page. Both worlds have the same camp, in the same trees; in one, the forest goes on out of view. */
async function buildWorlds(things) {
  const camp = () => {
    const world = new World({ weather: { phase: "dusk" } });
    const built = ["tent", "cookpot", "treasurechest", "researchlab", "meatrack", "player", "log", "berrybush"];
    for (const [index, prefab] of built.entries()) {
      world.spawn(prefab, { x: 5 * Math.cos(index * 0.785), z: 5 * Math.sin(index * 0.785) });
    }
    world.spawn("firepit");
    return world;
  };
  const [alone, large] = [camp(), camp()];
  for (let index = 0; large.count() < things; index++) {
    const at = { x: ((index * 0.7548776662) % 1) * 760 - 380, z: ((index * 0.569840291) % 1) * 760 - 380 };
    if (Math.hypot(at.x, at.z) < 9) continue;
    const prefab = ["evergreen", "deciduoustree", "evergreen", "grass", "sapling"][index % 5];
    large.spawn(prefab, at);
    if (Math.abs(at.x) < 18 && at.z > -14 && at.z < 20) alone.spawn(prefab, at);
  }
  window.worlds = { alone, large };
  await begin();
}

/** Runs in the page. Times each frame's script, and the whole frame up to its last pixel. Ticks are not counted. */
async function timeFrames({ name, whole, pan, frames }) {
  const world = worlds[name];
  const gl = document.querySelector("canvas").getContext("webgl2");
  scene.show(world);
  if (whole) scene.fit();
  else scene.centreOn({ x: 0, z: 0 }, 38);
  const times = [];
  for (let frame = -3; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    world.step();
    scene.panBy(frame < frames / 2 ? pan : -pan, 0);
    const start = performance.now();
    scene.draw();
    const script = performance.now() - start;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    if (frame >= 0) times.push({ script, total: performance.now() - start });
  }
  return times;
}

const CASES = {
  "camp alone": { name: "alone", pan: 0 },
  "camp in the large world": { name: "large", pan: 0 },
  "camp in the large world, panning": { name: "large", pan: 20 },
  "whole large world, panning": { name: "large", whole: true, pan: 20 },
};

const site = await servePage();
const times = new Map(Object.keys(CASES).map((label) => [label, []]));
try {
  const { page, errors } = await site.open({ viewport: VIEWPORT });
  await page.evaluate(buildWorlds, THINGS);
  // The cases take turns, so that other work on the machine slows them alike. The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [label, options] of Object.entries(CASES)) {
      const frames = await page.evaluate(timeFrames, { ...options, frames: FRAMES });
      if (round > 0) times.get(label).push(...frames);
    }
  }
  if (errors.length > 0) throw new Error(errors.join("\n"));
} finally {
  await site.close();
}

const mean = (label, part) => times.get(label).reduce((sum, frame) => sum + frame[part], 0) / times.get(label).length;
const row = (label) => ({
  "script ms": +mean(label, "script").toFixed(2),
  "frame ms": +mean(label, "total").toFixed(1),
  "slowest ms": Math.round(Math.max(...times.get(label).map(({ total }) => total))),
});
const ratio = (part) => (mean("camp in the large world", part) / mean("camp alone", part)).toFixed(2);

console.log(
  `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}; means of ${ROUNDS * FRAMES} frames`,
);
console.table(Object.fromEntries([...times.keys()].map((label) => [label, row(label)])));
console.log(`Large world ÷ camp alone: ${ratio("total")} for the frame, ${ratio("script")} for its script.`);

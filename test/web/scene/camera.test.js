import { expect, test } from "vitest";
import { HEADINGS } from "../../../src/rules/camera.js";
import { Camera, TILT } from "../../../src/web/scene/camera.js";
import { alongGround } from "../../../src/web/scene/turning.js";

const cameraAt = (changes) => Object.assign(new Camera(), { width: 800, height: 600, zoom: 10, ...changes });

/** Which way a place lies from the middle of the screen: right and down, each -1, 0 or 1. */
const wayTo = (camera, x, z) =>
  [camera.screenX({ x, z }) - 400, camera.screenY({ x, z }) - 300].map((pixels) => Math.sign(Math.round(pixels)) + 0);

test.each([
  [undefined, [-1, 1], [1, 1]],
  [0, [0, 1], [1, 0]],
  [90, [-1, 0], [0, 1]],
  [180, [0, -1], [-1, 0]],
])("the scene is no mirror image of the game: at heading %s, +x lies %j and +z %j", (heading, alongX, alongZ) => {
  const camera = cameraAt(heading === undefined ? {} : { heading });
  expect([wayTo(camera, 5, 0), wayTo(camera, 0, 5)]).toEqual([alongX, alongZ]);
});

test.each(HEADINGS)("at heading %s, keys walk the way they point, and a pixel leads back to its place", (heading) => {
  const camera = cameraAt({ heading });
  for (const direction of [
    [1, 0],
    [0, -1],
    [-1, 1],
    [0, 0],
  ]) {
    expect(wayTo(camera, ...alongGround({ type: "walk", direction }, heading).direction)).toEqual(direction);
  }

  camera.panBy(130, -70);
  const corner = camera.toWorld(799, 1);
  expect([camera.screenX(corner), camera.screenY(corner)]).toEqual([expect.closeTo(799), expect.closeTo(1)]);
  const [minX, minZ, maxX, maxZ] = camera.bounds();
  expect(corner.x > minX && corner.x < maxX && corner.z > minZ && corner.z < maxZ).toBe(true);
  expect([camera.sees(corner), camera.sees(camera.toWorld(799, -10 * TILT))]).toEqual([true, false]);
});

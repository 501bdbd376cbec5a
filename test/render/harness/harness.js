// Puts the scene and what a test needs to build a world on `window`, for `page.evaluate`.

import { placeablePrefabs } from "../../../src/catalog/names.js";
import { Burnable } from "../../../src/fire/burnable.js";
import { Witherable } from "../../../src/fire/witherable.js";
import { Fueled } from "../../../src/fuel/fueled.js";
import { World } from "../../../src/prefabs/world.js";
import * as render from "../../../src/render/index.js";
import { toGround } from "../../../src/rules/camera.js";
import { Inventory } from "../../../src/survival/inventory.js";
import { Temperature } from "../../../src/survival/temperature.js";
import { strikeLightning } from "../../../src/weather/hazards/lightning.js";
import { iconFor, NoWebGLError, Scene } from "../../../src/web/scene/scene.js";

/** Shows a new world, as `window.world`, in `window.scene`. */
async function begin(options) {
  window.scene ??= await Scene.create(document.querySelector("#stage"));
  window.world = new World(options);
  window.scene.show(window.world);
}

/** Draws a frame and waits for it to reach the screen. */
async function frame(alpha) {
  window.scene.draw(alpha);
  await new Promise(requestAnimationFrame);
}

/** The place that is so many units right of the origin on the screen, and down from it. */
const spot = (right, down) => toGround({ right, down }, window.scene.view.heading);

Object.assign(window, { spot, strikeLightning });
Object.assign(window, render, { begin, frame, iconFor, placeablePrefabs, NoWebGLError, Scene, World });
Object.assign(window, { Burnable, Fueled, Inventory, Temperature, Witherable });

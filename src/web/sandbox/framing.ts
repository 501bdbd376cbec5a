import { BASE_TAG } from "../../base/clusters.js";
import type { Action } from "../../play/action.js";
import { TILT } from "../scene/camera.js";
import type { Scene } from "../scene/scene.js";
import type { Sandbox } from "./sandbox.js";

/** The share of the window that the bars leave clear. */
const CLEAR = 0.84;
/** With a player, the view is no wider than this many units, nor further out than this many pixels to a unit. */
const PLAYING = { width: 17, zoom: 34 };
/** In pixels, as the style sheets have them: how much wider a panel is than the toolbar, and the widest phone. */
const PANEL_WIDTH = 280;
const PHONE_WIDTH = 640;

/** Shows a base if there is one, or else everything, clear of any panel; but stays near enough to a player to play. */
export function frameScene({ scene, world, player, state }: Sandbox): void {
  const things = world.entities();
  const base = things.filter((thing) => thing.hasTag(BASE_TAG));
  const covered = state.panel && innerWidth > PHONE_WIDTH ? PANEL_WIDTH : 0;
  scene.fit(base.length > 0 ? base : things);
  scene.zoomBy(Math.min(CLEAR, 0.86 - covered / innerWidth));
  const zoom = Math.min(PLAYING.zoom, innerWidth / PLAYING.width);
  const playing = player && !state.answer && scene.view.zoom < zoom * 0.6;
  if (playing) scene.centreOn(player, zoom);
  scene.panBy(-covered / 2, playing ? zoom * TILT : 0);
}

/** Whether the view should follow: for a walk by the keys, or to a place near the edge. A short stroll leaves it still. */
export function leavesView(scene: Scene, action: Action): boolean {
  if (action.type === "walk") return action.direction.some((part) => part !== 0);
  if (action.type !== "walkTo") return false;
  const { x, y } = scene.toScreen({ x: action.to[0], z: action.to[1] });
  return Math.abs(x / innerWidth - 0.5) > 0.3 || Math.abs(y / innerHeight - 0.5) > 0.25;
}

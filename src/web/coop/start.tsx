import { render } from "preact";
import { listenForKeys } from "../player/listen.js";
import { Scene } from "../scene/scene.js";
import { listenForTurns } from "../scene/turning.js";
import "./coop.css";
import { waitAtDoor } from "./door.js";
import { Game } from "./game.js";
import { Hud } from "./hud.js";

/** In milliseconds: how often the figures are brought up to date. */
const REFRESH_PERIOD = 100;

/** Fills `root` with a shared camp. Rejects with `NoWebGLError`, before taking a seat, where it cannot be drawn. */
export async function startCoop(root: HTMLElement, room: string | undefined): Promise<void> {
  const stage = root.appendChild(Object.assign(document.createElement("div"), { className: "stage", hidden: true }));
  stage.dataset.tool = "play";
  const bars = root.appendChild(document.createElement("div"));
  const scene = await Scene.create(stage);
  const connection = await waitAtDoor(bars, room);
  stage.hidden = false;

  const game = new Game(scene, connection);
  listenForTurns(scene, () => game.running);
  listenForKeys(game.controls, () => game.running);
  stage.addEventListener("pointermove", ({ clientX: x, clientY: y }) => Object.assign(game, { pointer: { x, y } }));
  stage.addEventListener("pointerleave", () => Object.assign(game, { pointer: undefined }));

  let [last, refreshed] = [performance.now(), 0];
  requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    game.frame(Math.max(0, now - last) / 1000);
    last = now;
    if (now - refreshed < REFRESH_PERIOD) return;
    refreshed = now;
    render(<Hud game={game} />, bars);
  });
}

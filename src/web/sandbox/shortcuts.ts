import { targetOf } from "../model/session.js";
import { headingOf } from "../player/controls.js";
import { isTyping, listenForKeys } from "../player/listen.js";
import { listenForTurns } from "../scene/turning.js";
import type { Pointer } from "./pointer.js";
import type { Sandbox } from "./sandbox.js";
import { TOOL_NAMES, TOOLS } from "./tools.js";

export const ZOOM_STEP = 1.4;
const PAN_PIXELS = 24;

/** Makes the whole sandbox work by keyboard. A tool's pointer is then the middle of the view. */
export function listenForShortcuts(sandbox: Sandbox, pointer: Pointer, stage: HTMLElement): void {
  const { scene, controls } = sandbox;
  const walking = () => sandbox.state.tool === "play" && sandbox.player !== undefined;
  const middle = () => ({ x: stage.clientWidth / 2, y: stage.clientHeight / 2 });
  const remove = () => sandbox.selected && sandbox.do({ do: "remove", target: targetOf(sandbox.selected) });
  const shortcuts = new Map<string, () => void>([
    [" ", () => sandbox.set({ paused: !sandbox.state.paused })],
    ["ENTER", () => pointer.use(middle())],
    [".", () => sandbox.seek(sandbox.session.tick + 1)],
    [",", () => sandbox.seek(sandbox.session.tick - 1)],
    ["]", () => sandbox.changeSpeed(1)],
    ["[", () => sandbox.changeSpeed(-1)],
    ["+", () => scene.zoomBy(ZOOM_STEP)],
    ["=", () => scene.zoomBy(ZOOM_STEP)],
    ["-", () => scene.zoomBy(1 / ZOOM_STEP)],
    ["M", () => sandbox.set({ muted: !sandbox.state.muted })],
    ["?", () => sandbox.set({ panel: "help" })],
    ["DELETE", remove],
    ...TOOL_NAMES.map((tool) => [TOOLS[tool].key, () => sandbox.chooseTool(tool)] as const),
  ]);

  function shortcutFor(event: KeyboardEvent): (() => void) | undefined {
    const key = event.key.toUpperCase();
    const target = event.target as Element;
    if (key === "ESCAPE") return dismiss;
    if (key === "Z" && (event.ctrlKey || event.metaKey) && !target.matches("[type=search], [type=text]")) {
      return () => sandbox.undo();
    }
    const presses = (key === " " || key === "ENTER") && target.matches("button, a, summary, [type=checkbox]");
    if (event.defaultPrevented || isTyping(event) || presses) return undefined;
    const heading = headingOf(event.code);
    if (!heading) return shortcuts.get(key);
    return () => {
      scene.panBy(-heading.x * PAN_PIXELS, -heading.z * PAN_PIXELS);
      pointer.aim(middle());
      stage.dataset.aiming = "";
    };
  }

  function dismiss(): void {
    pointer.cancel();
    sandbox.set({ panel: undefined, notice: undefined });
    stage.focus();
  }

  listenForTurns(scene, walking);
  listenForKeys(controls, walking);
  addEventListener("keydown", (event) => {
    const shortcut = shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    shortcut();
  });
  stage.addEventListener("pointermove", () => delete stage.dataset.aiming);
  // After a click, Space should pause, and not press the button again.
  addEventListener("click", ({ detail, target }) => {
    if (detail > 0 && (target as Element).closest("button") === document.activeElement) stage.focus();
  });
}

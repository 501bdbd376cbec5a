import type { Controls } from "./controls.js";

/** Whether a key is meant for the browser or for a form control, and not for the game. */
export function isTyping(event: KeyboardEvent): boolean {
  const { target, code } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return true;
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches("[type=range], [type=radio], [type=checkbox]")) return code.startsWith("Arrow");
  return target.matches("select") ? !/^(Key|Digit)/.test(code) : target.matches("input, textarea");
}

/** Passes the window's keys to `controls` while `active` says so. */
export function listenForKeys(controls: Controls, active: () => boolean): void {
  const onDown = (event: KeyboardEvent) => {
    if (active() && !isTyping(event) && controls.keyDown(event)) event.preventDefault();
  };
  addEventListener("keydown", onDown);
  addEventListener("keyup", (event) => controls.keyUp(event));
  addEventListener("blur", () => controls.release());
}

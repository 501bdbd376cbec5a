import type { Action } from "../../play/action.js";
import { TURN_KEYS, toGround } from "../../rules/camera.js";
import { isTyping } from "../player/listen.js";
import type { Scene } from "./scene.js";

/** By `KeyboardEvent.code`, as the keys for walking are. */
const STEPS: Readonly<Record<string, number>> = { KeyQ: TURN_KEYS.q, KeyE: TURN_KEYS.e };

/** Q and E turn the view, as in the game. While `taken` says that they are a player's, they do so with Shift. */
export function listenForTurns(scene: Scene, taken: () => boolean): void {
  const onDown = (event: KeyboardEvent) => {
    const steps = STEPS[event.code];
    if (!steps || isTyping(event) || (taken() && !event.shiftKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) scene.turn(steps);
  };
  addEventListener("keydown", onDown, { capture: true });
}

/** The keys ask for a walk to the right and down the screen. This is that walk along x and z. */
export function alongGround(action: Action, heading: number): Action {
  if (action.type !== "walk") return action;
  const { x, z } = toGround({ right: action.direction[0], down: action.direction[1] }, heading);
  return { ...action, direction: [Math.sign(x) || 0, Math.sign(z) || 0] };
}

import { TURN_KEYS } from "../../rules/camera.js";
import type { Scene } from "../scene/scene.js";
import { IconButton } from "./parts.js";

/** `playing` is whether Q and E are a player's. */
export function TurnButtons({ scene, playing }: { scene: Scene; playing: boolean }) {
  const shift = playing ? "Shift+" : "";
  return (
    <>
      <IconButton icon="turnLeft" label="Turn left" shortcut={`${shift}Q`} onClick={() => scene.turn(TURN_KEYS.q)} />
      <IconButton icon="turnRight" label="Turn right" shortcut={`${shift}E`} onClick={() => scene.turn(TURN_KEYS.e)} />
    </>
  );
}

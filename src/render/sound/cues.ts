import type { WorldEvent } from "../../engine/events.js";
import type { Point } from "../../engine/math.js";
import { Explosive } from "../../things/explosive.js";

/** The sounds that no system asks for: the speaker makes them of what happens. */
export const CUES = ["rainLoop", "thunder", "rodStrike", "howl", "houndBurst", "explosion"] as const;

export type CueName = (typeof CUES)[number];

/** The sound of an event, if it has one. Without a place, it is heard everywhere. */
export function cueOf(event: WorldEvent): { name: CueName; at?: Point } | undefined {
  switch (event.name) {
    case "lightning":
      return { name: "thunder" };
    case "lightningstrike":
      return { name: "rodStrike", at: event.entity };
    case "houndreleased":
      return { name: "howl" };
    case "hounddeath":
      return { name: "houndBurst", at: event.payload };
    case "onburnt":
      return event.entity.has(Explosive) ? { name: "explosion", at: event.entity } : undefined;
    default:
      return undefined;
  }
}

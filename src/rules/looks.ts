import type { GroundPatch } from "./turf.js";

/** How land looks: first the wild kinds, then what players lay. No rule depends on it, so only maps know it. */
export const LOOKS = [
  ...["plain", "savanna", "dirt", "rock", "marsh", "birch", "beach", "lunar"],
  ...["soil", "road", "planks", "carpet", "checker", "brick"],
] as const;

export type Look = (typeof LOOKS)[number];

export interface LookPatch extends Pick<GroundPatch, "from" | "to"> {
  readonly look: Exclude<Look, "plain">;
}

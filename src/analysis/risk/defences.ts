import { FLINGOMATIC } from "../../base/clusters.js";
import type { Position } from "../../base/points.js";
import type { Placement } from "../../scenario/scenario.js";

/** How the flingomatics are set. `allOn` and `allArmed` fill them up first; `allOff` empties them, or they would arm. */
export const SETTINGS = ["asSaved", "allOn", "allArmed", "allOff"] as const;

export type Setting = (typeof SETTINGS)[number];

/** The flingomatics that meet a fire: the site's own, and new ones, which are built full and on. */
export interface Defence {
  readonly setting: Setting;
  readonly added?: readonly Position[];
}

/** `things` with its flingomatics set, each in its old place in the list, and the new ones at the end. */
export function defended(things: readonly Placement[], { setting, added = [] }: Defence): Placement[] {
  const set = (thing: Placement): Placement => {
    if (thing.prefab !== FLINGOMATIC || setting === "asSaved") return thing;
    const { fuel, ...full } = thing;
    return setting === "allOff" ? { ...full, fuel: 0, on: false } : { ...full, on: setting === "allOn" };
  };
  return [...things.map(set), ...added.map((at) => ({ prefab: FLINGOMATIC, at }))];
}

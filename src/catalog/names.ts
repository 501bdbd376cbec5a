import { catalog } from "./catalog.js";
import { UNLISTED_STRUCTURES } from "./game-things.js";
import { HEARTHS, type HearthName } from "./hearths.js";

const OTHER_NAMES = {
  portablefirepit_item: "Packed Fire Pit",
  firesuppressor: "Ice Flingomatic",
  player: "Player",
  sporecloud: "Spore Cloud",
  gnaw: "The Gnaw",
  obstacle: "Obstacle",
};

/** A prefab with rules of its own that a person can place. */
export type SpecialName = HearthName | keyof typeof OTHER_NAMES;

export const SPECIAL_NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(HEARTHS).map(([prefab, { name }]) => [prefab, name] as const),
  ...Object.entries(OTHER_NAMES),
]);

/** Every built-in prefab that a person can place. */
export function placeablePrefabs(): string[] {
  return [...SPECIAL_NAMES.keys(), ...catalog.keys()];
}

/** The name that players see, or else the prefab's own. */
export function displayName(prefab: string): string {
  return SPECIAL_NAMES.get(prefab) ?? catalog.get(prefab)?.name ?? UNLISTED_STRUCTURES.get(prefab) ?? prefab;
}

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

const specialNames: ReadonlyMap<string, string> = new Map([
  ...Object.entries(HEARTHS).map(([prefab, { name }]) => [prefab, name] as const),
  ...Object.entries(OTHER_NAMES),
]);

/** The names that players see, for the prefabs that have rules of their own. */
export const SPECIAL_NAMES: Readonly<Record<string, string>> = Object.fromEntries(specialNames);

/** Every built-in prefab that a person can place. */
export function placeablePrefabs(): string[] {
  return [...specialNames.keys(), ...catalog.keys()];
}

/** The name that players see, or else the prefab's own. */
export function displayName(prefab: string): string {
  return specialNames.get(prefab) ?? catalog.get(prefab)?.name ?? UNLISTED_STRUCTURES.get(prefab) ?? prefab;
}

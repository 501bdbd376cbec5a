import { FIGURES } from "./figures.js";
import table from "./generated/names.json" with { type: "json" };
import { HEARTHS, type HearthName } from "./hearths.js";
import { PREFABS, placeOf } from "./table.js";

const OTHER_NAMES = {
  portablefirepit_item: "Portable Campfire",
  firesuppressor: "Ice Flingomatic",
  player: "Player",
  resident: "Resident",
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

/** Hidden markers and spawners have none. */
export function nameInGame(prefab: string): string | undefined {
  return FIGURES.has(prefab) ? table[placeOf(prefab)] || undefined : undefined;
}

export const isPlaceable = (prefab: string): boolean => FIGURES.has(prefab) || SPECIAL_NAMES.has(prefab);

/** Every built-in prefab that a person can place: those with rules of their own, then the rest in alphabetical order. */
export function placeablePrefabs(): string[] {
  return [...new Set([...SPECIAL_NAMES.keys(), ...PREFABS])];
}

/** The name that players see, or else the prefab's own. */
export function displayName(prefab: string): string {
  return SPECIAL_NAMES.get(prefab) ?? nameInGame(prefab) ?? prefab;
}

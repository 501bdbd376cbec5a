import { FIGURES } from "./figures.js";
import table from "./generated/names.json" with { type: "json" };
import { HEARTHS, type HearthName } from "./hearths.js";
import { byPrefab } from "./table.js";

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

let names: ReadonlyMap<string, string> | undefined;

/** Hidden markers and spawners have none. */
export function nameInGame(prefab: string): string | undefined {
  names ??= byPrefab(table);
  return names.get(prefab);
}

export const isPlaceable = (prefab: string): boolean => FIGURES.has(prefab) || SPECIAL_NAMES.has(prefab);

/** Every built-in prefab that a person can place: those with rules of their own, then the rest in alphabetical order. */
export function placeablePrefabs(): string[] {
  return [...new Set([...SPECIAL_NAMES.keys(), ...[...FIGURES.keys()].sort()])];
}

/** The name that players see, or else the prefab's own. */
export function displayName(prefab: string): string {
  return SPECIAL_NAMES.get(prefab) ?? nameInGame(prefab) ?? prefab;
}

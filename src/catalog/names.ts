import { catalog } from "./catalog.js";

/** The prefabs with rules of their own that a person can place, and the names that players see. */
export const SPECIAL_NAMES = {
  campfire: "Campfire",
  quagmire_campfire: "Quagmire Campfire",
  coldfire: "Endothermic Fire",
  firepit: "Fire Pit",
  coldfirepit: "Endothermic Fire Pit",
  portablefirepit: "Portable Fire Pit",
  portablefirepit_item: "Packed Fire Pit",
  firesuppressor: "Ice Flingomatic",
  player: "Player",
  sporecloud: "Spore Cloud",
  gnaw: "The Gnaw",
  obstacle: "Obstacle",
} as const;

const specialNames: ReadonlyMap<string, string> = new Map(Object.entries(SPECIAL_NAMES));

/** Every built-in prefab that a person can place. */
export function placeablePrefabs(): string[] {
  return [...specialNames.keys(), ...catalog.keys()];
}

/** The name that players see, or else the prefab's own. */
export function displayName(prefab: string): string {
  return specialNames.get(prefab) ?? catalog.get(prefab)?.name ?? prefab;
}

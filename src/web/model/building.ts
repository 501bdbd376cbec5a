import { displayName, placeablePrefabs } from "../../catalog/names.js";
import { entryOf } from "../../catalog/questions.js";
import { clamp, lerp, type Point } from "../../engine/math.js";
import { PIT_USER_TAG } from "../../hearths/portable-pit.js";
import { LIMITS } from "../../scenario/limits.js";
import { resolvePrefab } from "../../scenario/read/prefab-names.js";
import { FLOORING } from "./flooring.js";
import type { Deed } from "./session.js";

const LONGEST_ROW = 200;
const RED_HOUND = "firehound";

/** What the catalog shows before any search. */
const FAVOURITES = [
  ...["campfire", "firepit", "coldfirepit", "firesuppressor", "portablefirepit_item", "player"],
  ...[FLOORING, "lightning_rod", RED_HOUND, "gunpowder"],
  ...["evergreen", "deciduoustree", "grass", "sapling", "berrybush", "carrot_planted"],
  ...["treasurechest", "tent", "cookpot", "researchlab", "wall_wood", "wall_hay"],
  ...["heatrock", "winterhat", "trunkvest_winter", "umbrella", "torch", "lantern"],
  ...["log", "meat", "carrot", "coldfire", "sporecloud", "gnaw"],
];

/** The prefabs with every word of the query in their names, the closest first. */
export function searchCatalog(query: string): string[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === "") return FAVOURITES;
  const words = wanted.split(/\s+/);
  const matches = placeablePrefabs().filter((prefab) => {
    const names = `${prefab} ${displayName(prefab)}`.toLowerCase();
    return words.every((word) => names.includes(word));
  });
  const rank = (prefab: string) => (FAVOURITES.includes(prefab) ? 0 : displayName(prefab).length);
  const meant = resolvePrefab(wanted);
  return [...new Set([...(meant ? [meant] : []), ...matches.sort((a, b) => rank(a) - rank(b))])];
}

/** Things are put down on the game's half-unit lattice. */
export function snap({ x, z }: Point): Point {
  const snapped = (value: number) => clamp(Math.round(value * 2) / 2, -LIMITS.coordinate, LIMITS.coordinate);
  return { x: snapped(x), z: snapped(z) };
}

/** How far apart a row of this prefab looks right. */
export function usualSpacing(prefab: string): number {
  const thing = entryOf(prefab);
  if (thing?.item || thing?.tags?.includes("wall")) return 1;
  return thing?.tags?.includes("plant") && !thing.tags.includes("tree") ? 2 : 3;
}

/** Evenly spaced places, starting at one point and heading for another. */
export function rowBetween(from: Point, to: Point, spacing: number): Point[] {
  const length = Math.hypot(to.x - from.x, to.z - from.z);
  const count = Math.min(LONGEST_ROW, Math.floor(length / spacing) + 1);
  return Array.from({ length: count }, (_, index) => {
    const share = index === 0 ? 0 : (index * spacing) / length;
    return snap({ x: lerp(from.x, to.x, share), z: lerp(from.z, to.z, share) });
  });
}

/**
 * The deeds that put a thing down ready for play: a player knows the portable pit, gets wet and takes shade, and the
 * Gnaw is awake. Creatures do not move here, so a red hound does the one thing that matters, and dies in flames.
 */
export function placing(prefab: string, { x, z }: Point, id: string): Deed[] {
  if (prefab === RED_HOUND) return [{ do: "houndDeath", at: [x, z] }];
  const spawn = { do: "spawn", id, prefab, at: [x, z] } as const;
  if (prefab === "player") return [{ ...spawn, tags: [PIT_USER_TAG], getsWet: true, usesShade: true }];
  return prefab === "gnaw" ? [spawn, { do: "start", target: id, grace: 0 }] : [spawn];
}

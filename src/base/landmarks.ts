import { TILE } from "../rules/measures.js";
import type { Base } from "./base.js";
import { thingsAt } from "./base.js";
import { distance, type Position } from "./points.js";
import { countPrefabs } from "./summary.js";

/** A structure to pace from. */
export interface Landmark {
  readonly prefab: string;
  readonly at: Position;
  /** From the structure to the place, along x and z. */
  readonly offsetInTiles: Position;
  readonly tiles: number;
}

/** A structure that is one of many alike counts as up to this much farther away. */
const CONFUSION = 12;

/** Gives two structures of different kinds near a place, favouring those that a player cannot mistake. */
export function landmarkFinder(base: Base): (place: Position) => Landmark[] {
  const structures = thingsAt(base, base.structures);
  const counts = countPrefabs(structures);
  return (place) => {
    const [best, ...rest] = structures
      .map(({ prefab, at }) => ({
        prefab,
        at,
        effort: distance(at, place) + CONFUSION * (1 - 1 / (counts[prefab] ?? 1)),
      }))
      .sort((a, b) => a.effort - b.effort);
    const second = rest.find(({ prefab }) => prefab !== best?.prefab);
    return [best ?? [], second ?? []].flat().map(({ prefab, at }) => ({
      prefab,
      at,
      offsetInTiles: [(place[0] - at[0]) / TILE, (place[1] - at[1]) / TILE],
      tiles: distance(at, place) / TILE,
    }));
  };
}

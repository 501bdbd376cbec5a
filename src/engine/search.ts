import { finite, nonNegative } from "./checks.js";
import type { Entity } from "./entity.js";
import type { Grid } from "./grid.js";
import { distanceSquared, type Point } from "./math.js";

/** One-off searches. A search that is made again and again is a `Neighbourhood`. */

const LONG_LIST = 64;
const idOf = (entity: Entity) => entity.id;

/** Keeps a list nearest first, then oldest first. For the short lists that searches give, it is far cheaper than a sort. */
export function insertByDistance<T>(
  items: T[],
  distances: number[],
  item: T,
  distance: number,
  id: (item: T) => number,
): void {
  let at = items.length;
  for (; at > 0; at--) {
    const before = distances[at - 1] as number;
    const other = items[at - 1] as T;
    if (before < distance || (before === distance && id(other) < id(item))) break;
    items[at] = other;
    distances[at] = before;
  }
  items[at] = item;
  distances[at] = distance;
}

export function entitiesNear(grid: Grid, centre: Point, radius: number, test?: (entity: Entity) => boolean): Entity[] {
  const x = finite("x", centre.x);
  const z = finite("z", centre.z);
  const limit = nonNegative("A search's radius", radius) * radius;
  const found: Entity[] = [];
  const distances: number[] = [];
  for (const cell of grid.cellsIn(x - radius, z - radius, x + radius, z + radius)) {
    for (let entity = cell.first; entity; entity = entity.nextInCell) {
      const dx = entity.atX - x;
      const dz = entity.atZ - z;
      const distance = dx * dx + dz * dz;
      if (distance > limit || (test && !test(entity))) continue;
      if (found.length < LONG_LIST) insertByDistance(found, distances, entity, distance, idOf);
      else found.push(entity);
    }
  }
  if (found.length <= LONG_LIST) return found;
  return found.sort((a, b) => distanceSquared(a, centre) - distanceSquared(b, centre) || a.id - b.id);
}

export function entitiesWithin(grid: Grid, minX: number, minZ: number, maxX: number, maxZ: number): Entity[] {
  if ([minX, minZ, maxX, maxZ].some(Number.isNaN))
    throw new RangeError("A rectangle's edges must be numbers, not NaN.");
  const found: Entity[] = [];
  for (const cell of grid.cellsIn(minX, minZ, maxX, maxZ)) {
    for (let entity = cell.first; entity; entity = entity.nextInCell) {
      if (entity.atX >= minX && entity.atX <= maxX && entity.atZ >= minZ && entity.atZ <= maxZ) found.push(entity);
    }
  }
  return found.sort((a, b) => a.id - b.id);
}

import { finite, nonNegative } from "./checks.js";
import type { Entity } from "./entity.js";
import type { Cell, Grid } from "./grid.js";
import type { Point } from "./math.js";
import { nearestOrder, SHORT_LIST } from "./nearest-order.js";

/** One-off searches. A search that is made again and again is a `Neighbourhood`. */

type Test = (entity: Entity) => boolean;

/** The entities of some cells that are within a distance of a place, the rim included: nearest first, then oldest first. */
export function gather(cells: readonly Cell[], x: number, z: number, radius: number, test?: Test): Entity[] {
  const found: Entity[] = [];
  for (let i = 0; i < cells.length; i++) {
    for (let entity = (cells[i] as Cell).first; entity !== undefined; entity = entity.nextInCell) {
      if (distanceSquaredTo(entity, x, z) <= radius * radius) found.push(entity);
    }
  }
  // A test may move or remove things, so none runs while the cells are being walked.
  return nearestFirst(test ? found.filter((entity) => test(entity)) : found, x, z);
}

export function distanceSquaredTo(entity: Entity, x: number, z: number): number {
  const dx = entity.atX - x;
  const dz = entity.atZ - z;
  return dx * dx + dz * dz;
}

const order = (a: Entity, b: Entity, x: number, z: number) =>
  distanceSquaredTo(a, x, z) - distanceSquaredTo(b, x, z) || a.id - b.id;

function nearestFirst(entities: Entity[], x: number, z: number): Entity[] {
  if (entities.length > SHORT_LIST) {
    const distances = entities.map((entity) => distanceSquaredTo(entity, x, z));
    const ids = entities.map(({ id }) => id);
    return nearestOrder(distances, ids, entities.length).map((place) => entities[place] as Entity);
  }
  for (let i = 1; i < entities.length; i++) {
    const entity = entities[i] as Entity;
    let at = i;
    for (; at > 0 && order(entities[at - 1] as Entity, entity, x, z) > 0; at--)
      entities[at] = entities[at - 1] as Entity;
    entities[at] = entity;
  }
  return entities;
}

export function entitiesNear(grid: Grid, centre: Point, radius: number, test?: Test): Entity[] {
  const x = finite("x", centre.x);
  const z = finite("z", centre.z);
  nonNegative("A search's radius", radius);
  return gather(grid.cellsIn(x - radius, z - radius, x + radius, z + radius), x, z, radius, test);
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

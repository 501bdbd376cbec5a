import { nearestOrder, SHORT_LIST } from "../../../engine/nearest-order.js";

/** The radius that it covers, then a row and a distance squared for each neighbour: nearest first, then oldest first. */
export type NeighbourList = number[];

export const RADIUS = 0;
export const FIRST_NEIGHBOUR = 1;

/** The list holds it as a fraction. Passed on as one, it would slow all that it touched. */
export function rowAt(list: NeighbourList, place: number): number {
  return (list[place] as number) | 0;
}

/** Where the neighbours that are within a radius end. */
export function endWithin(list: NeighbourList, radius: number): number {
  let end = FIRST_NEIGHBOUR;
  while (end < list.length && (list[end + 1] as number) <= radius * radius) end += 2;
  return end;
}

/** Things packed for searching: a row, an id, x and z for each. */
export type PackedThings = readonly number[];

/** Sorts things into a list. One serves for any number of searches, in turn. */
export class ListBuilder {
  readonly #rows: number[] = [];
  readonly #ids: number[] = [];
  readonly #distances: number[] = [];
  readonly #draft: NeighbourList = [Number.NaN];
  #count = 0;

  addNear(things: PackedThings, x: number, z: number, radius: number): void {
    for (let i = 0; i < things.length; i += 4) {
      const dx = (things[i + 2] as number) - x;
      const dz = (things[i + 3] as number) - z;
      const distanceSquared = dx * dx + dz * dz;
      if (distanceSquared <= radius * radius) this.add(things[i] as number, things[i + 1] as number, distanceSquared);
    }
  }

  /** The first few are kept in order as they come, and they are all that most searches find. */
  add(row: number, id: number, distanceSquared: number): void {
    const rows = this.#rows;
    const ids = this.#ids;
    const distances = this.#distances;
    let place = this.#count++;
    if (place === ids.length) {
      rows.push(0);
      ids.push(0);
      distances.push(Number.NaN);
      this.#draft.push(0, 0);
    }
    for (; place > 0 && place < SHORT_LIST; place--) {
      const before = distances[place - 1] as number;
      if (before < distanceSquared || (before === distanceSquared && (ids[place - 1] as number) < id)) break;
      rows[place] = rows[place - 1] as number;
      ids[place] = ids[place - 1] as number;
      distances[place] = before;
    }
    rows[place] = row;
    ids[place] = id;
    distances[place] = distanceSquared;
  }

  finish(radius: number): NeighbourList {
    const count = this.#count;
    const order = count > SHORT_LIST ? nearestOrder(this.#distances, this.#ids, count) : undefined;
    const list = this.#draft;
    list[RADIUS] = radius;
    for (let i = 0; i < count; i++) {
      const place = order === undefined ? i : (order[i] as number);
      list[FIRST_NEIGHBOUR + 2 * i] = this.#rows[place] as number;
      list[FIRST_NEIGHBOUR + 2 * i + 1] = this.#distances[place] as number;
    }
    this.#count = 0;
    return list.slice(0, FIRST_NEIGHBOUR + 2 * count);
  }
}

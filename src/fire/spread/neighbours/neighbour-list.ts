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

/** Up to this many neighbours are sorted by insertion, whose cost grows with their square. */
const SHORT_LIST = 128;

/** Sorts things into a list as they are offered. One serves for any number of searches, in turn. */
export class ListBuilder {
  readonly #list: NeighbourList = [Number.NaN];
  readonly #ids: number[] = [];
  #count = 0;

  addNear(things: PackedThings, x: number, z: number, radius: number): void {
    for (let i = 0; i < things.length; i += 4) {
      const dx = (things[i + 2] as number) - x;
      const dz = (things[i + 3] as number) - z;
      const distanceSquared = dx * dx + dz * dz;
      if (distanceSquared <= radius * radius) this.add(things[i] as number, things[i + 1] as number, distanceSquared);
    }
  }

  add(row: number, id: number, distanceSquared: number): void {
    const list = this.#list;
    const ids = this.#ids;
    let place = this.#count++;
    if (place === ids.length) {
      ids.push(0);
      list.push(0, 0);
    }
    let at = FIRST_NEIGHBOUR + 2 * place;
    for (; place > 0 && place < SHORT_LIST; place--, at -= 2) {
      const before = list[at - 1] as number;
      if (before < distanceSquared || (before === distanceSquared && (ids[place - 1] as number) < id)) break;
      list[at] = list[at - 2] as number;
      list[at + 1] = before;
      ids[place] = ids[place - 1] as number;
    }
    list[at] = row;
    list[at + 1] = distanceSquared;
    ids[place] = id;
  }

  finish(radius: number): NeighbourList {
    const list = this.#list.slice(0, FIRST_NEIGHBOUR + 2 * this.#count);
    if (this.#count > SHORT_LIST) this.#sortInto(list);
    list[RADIUS] = radius;
    this.#count = 0;
    return list;
  }

  #sortInto(list: NeighbourList): void {
    const [unsorted, ids] = [this.#list, this.#ids];
    const distanceAt = (place: number) => unsorted[FIRST_NEIGHBOUR + 2 * place + 1] as number;
    const places = Array.from({ length: this.#count }, (_, place) => place);
    places.sort((a, b) => distanceAt(a) - distanceAt(b) || (ids[a] as number) - (ids[b] as number));
    for (const [i, place] of places.entries()) {
      list[FIRST_NEIGHBOUR + 2 * i] = unsorted[FIRST_NEIGHBOUR + 2 * place] as number;
      list[FIRST_NEIGHBOUR + 2 * i + 1] = distanceAt(place);
    }
  }
}

export type Position = readonly [x: number, z: number];

export interface Located {
  readonly at: Position;
}

export interface Box {
  readonly minX: number;
  readonly minZ: number;
  readonly maxX: number;
  readonly maxZ: number;
}

export function distance(a: Position, b: Position): number {
  const dx = a[0] - b[0];
  const dz = a[1] - b[1];
  return Math.sqrt(dx * dx + dz * dz);
}

export function boxAround(items: Iterable<Located>, margin = 0): Box {
  const box = { minX: Infinity, minZ: Infinity, maxX: -Infinity, maxZ: -Infinity };
  for (const { at } of items) {
    box.minX = Math.min(box.minX, at[0] - margin);
    box.minZ = Math.min(box.minZ, at[1] - margin);
    box.maxX = Math.max(box.maxX, at[0] + margin);
    box.maxZ = Math.max(box.maxZ, at[1] + margin);
  }
  return box;
}

const CELL = 8;
const cellOf = (coordinate: number) => Math.floor(coordinate / CELL);
const keyOf = (column: number, row: number) => column * 2 ** 20 + row;

/** Finds things that never move by their distance from a point. */
export class PointIndex<T extends Located> {
  readonly #cells = new Map<number, T[]>();

  constructor(items: Iterable<T>) {
    for (const item of items) {
      const key = keyOf(cellOf(item.at[0]), cellOf(item.at[1]));
      const cell = this.#cells.get(key);
      if (cell) cell.push(item);
      else this.#cells.set(key, [item]);
    }
  }

  /** Everything within `radius`, the rim included. */
  within(centre: Position, radius: number): T[] {
    return this.#search(centre, radius, false);
  }

  /** As `within`, and no later search finds them again. This keeps a flood fill linear however dense things are. */
  takeWithin(centre: Position, radius: number): T[] {
    return this.#search(centre, radius, true);
  }

  #search([x, z]: Position, radius: number, take: boolean): T[] {
    const found: T[] = [];
    const isInside = ({ at }: T) => (at[0] - x) * (at[0] - x) + (at[1] - z) * (at[1] - z) <= radius * radius;
    for (let column = cellOf(x - radius); column <= cellOf(x + radius); column++) {
      for (let row = cellOf(z - radius); row <= cellOf(z + radius); row++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (!cell) continue;
        let kept = 0;
        for (const item of cell) {
          if (isInside(item)) found.push(item);
          else if (take) cell[kept++] = item;
        }
        if (take) cell.length = kept;
      }
    }
    return found;
  }
}

/** Those of `items` that are within `radius` of any of `centres`. */
export function near<T extends Located>(items: Iterable<T>, centres: readonly Located[], radius: number): Set<T> {
  const index = new PointIndex(items);
  return new Set(centres.flatMap(({ at }) => index.takeWithin(at, radius)));
}

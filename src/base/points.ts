import { clamp } from "../engine/math.js";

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

export const middleOfBox = ({ minX, minZ, maxX, maxZ }: Box): Position => [(minX + maxX) / 2, (minZ + maxZ) / 2];

const CELL = 8;
const cellOf = (coordinate: number) => Math.floor(coordinate / CELL);
const keyOf = (column: number, row: number) => column * 2 ** 20 + row;

/** The box lets a search pass over a pile that lies just out of its reach. */
interface Cell<T> extends Box {
  readonly items: readonly T[];
}

const cellHolding = <T extends Located>(items: readonly T[]): Cell<T> => ({ ...boxAround(items), items });

function isInside([x, z]: Position, radius: number, atX: number, atZ: number): boolean {
  return (atX - x) * (atX - x) + (atZ - z) * (atZ - z) <= radius * radius;
}

const touches = (centre: Position, radius: number, { minX, minZ, maxX, maxZ }: Box): boolean =>
  isInside(centre, radius, clamp(centre[0], minX, maxX), clamp(centre[1], minZ, maxZ));

/** Gives what is within `radius`, the rim included, and has not been given before. */
export type Sweep<T> = (centre: Position, radius: number) => T[];

/** Finds things that never move by their distance from a point. */
export class PointIndex<T extends Located> {
  readonly #cells = new Map<number, Cell<T>>();

  constructor(items: Iterable<T>) {
    const byKey = new Map<number, T[]>();
    for (const item of items) {
      const key = keyOf(cellOf(item.at[0]), cellOf(item.at[1]));
      if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
    }
    for (const [key, members] of byKey) this.#cells.set(key, cellHolding(members));
  }

  /** Everything within `radius`, the rim included. */
  within(centre: Position, radius: number): T[] {
    const found: T[] = [];
    for (const { items } of this.#cellsTouching(centre, radius)) {
      for (const item of items) if (isInside(centre, radius, item.at[0], item.at[1])) found.push(item);
    }
    return found;
  }

  /** A search that finds each thing only once, which keeps a flood fill linear however dense things are. */
  sweep(): Sweep<T> {
    const remains = new Map<Cell<T>, Cell<T>>();
    return (centre, radius) => {
      const found: T[] = [];
      for (const whole of this.#cellsTouching(centre, radius)) {
        const cell = remains.get(whole) ?? whole;
        if (cell.items.length === 0 || !touches(centre, radius, cell)) continue;
        const left: T[] = [];
        for (const item of cell.items) (isInside(centre, radius, item.at[0], item.at[1]) ? found : left).push(item);
        if (left.length < cell.items.length) remains.set(whole, cellHolding(left));
      }
      return found;
    };
  }

  #cellsTouching(centre: Position, radius: number): Cell<T>[] {
    const [x, z] = centre;
    const isTouched = (cell: Cell<T>) => touches(centre, radius, cell);
    // Tuning can make a radius as wide as the world.
    if (((2 * radius) / CELL) ** 2 > this.#cells.size) return [...this.#cells.values()].filter(isTouched);
    const cells: Cell<T>[] = [];
    for (let column = cellOf(x - radius); column <= cellOf(x + radius); column++) {
      for (let row = cellOf(z - radius); row <= cellOf(z + radius); row++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (cell && isTouched(cell)) cells.push(cell);
      }
    }
    return cells;
  }
}

/** Those of `items` that are within `radius` of any of `centres`. */
export function near<T extends Located>(items: Iterable<T>, centres: readonly Located[], radius: number): Set<T> {
  const take = new PointIndex(items).sweep();
  return new Set(centres.flatMap(({ at }) => take(at, radius)));
}

/** Groups in which each is within `link` of another. Each keeps the order of `things`. */
export function linked<T extends Located>(things: readonly T[], link: number): T[][] {
  const takeUnvisited = new PointIndex(things).sweep();
  const groupOf = new Map<T, T[]>();
  const all: T[][] = [];
  for (const thing of things) {
    if (!groupOf.has(thing)) {
      const cluster: T[] = [];
      all.push(cluster);
      const queue = [thing];
      for (const member of queue) {
        groupOf.set(member, cluster);
        for (const next of takeUnvisited(member.at, link)) queue.push(next);
      }
    }
    groupOf.get(thing)?.push(thing);
  }
  return all;
}

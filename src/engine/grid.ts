import type { ComponentType } from "./component.js";
import type { Entity } from "./entity.js";

const CELL_SIZE = 16;
/** A search that spans more cells than this goes through the cells that exist instead. */
const MOST_CELLS = 1024;

/** Something that is told when entities come, go or change in the cells that it watches. */
export interface Watcher {
  /** `type` is the component that changed, or undefined when the whole entity came or went. */
  notice(entity: Entity, type: ComponentType | undefined, present: boolean): void;
}

export class Cell {
  first: Entity | undefined = undefined;
  watchers: Watcher[] | undefined = undefined;

  constructor(readonly key: number) {}
}

/** Far-apart cells may share a key; every search checks positions, so that costs only time. */
const keyOf = (column: number, row: number) => (column << 16) | (row & 0xffff);
const cellIndex = (coordinate: number) => Math.floor(coordinate / CELL_SIZE);

const hasAny = <T>(list: readonly T[], wanted: readonly T[]) => list.some((item) => wanted.includes(item));

/** Entities by the square that they stand in. The order within a cell means nothing. */
export class Grid {
  readonly #cells = new Map<number, Cell>();
  /** Holds no entities: its watchers cover too many cells to list. */
  readonly #everywhere = new Cell(Number.NaN);

  /** The types that any watcher has asked for. Watchers need not hear of an entity that has none of them. */
  readonly #watchedTypes: ComponentType[] = [];

  insert(entity: Entity): void {
    const cell = this.#cellOf(entity);
    entity.previousInCell = undefined;
    entity.nextInCell = cell.first;
    if (cell.first) cell.first.previousInCell = entity;
    cell.first = entity;
    if (this.#isWatched(entity)) this.#tell(cell, entity, undefined, true);
  }

  remove(entity: Entity): void {
    const cell = this.#cellOf(entity);
    if (entity.nextInCell) entity.nextInCell.previousInCell = entity.previousInCell;
    if (entity.previousInCell) entity.previousInCell.nextInCell = entity.nextInCell;
    else cell.first = entity.nextInCell;
    entity.nextInCell = entity.previousInCell = undefined;
    if (this.#isWatched(entity)) this.#tell(cell, entity, undefined, false);
    this.#dropIfUnused(cell);
  }

  noteComponent(entity: Entity, type: ComponentType, present: boolean): void {
    if (this.#watchedTypes.includes(type)) this.#tell(this.#cellOf(entity), entity, type, present);
  }

  /** The cells in use that a rectangle touches, and perhaps more. */
  cellsIn(minX: number, minZ: number, maxX: number, maxZ: number): Cell[] {
    return this.#span(minX, minZ, maxX, maxZ, false) ?? [...this.#cells.values()];
  }

  /** The cells to search for a watcher that was given these. */
  covered(cells: readonly Cell[]): readonly Cell[] {
    return cells[0] === this.#everywhere ? [...this.#cells.values()] : cells;
  }

  /** Returns the cells to hand to `covered` and `unwatch`. */
  watch(watcher: Watcher, type: ComponentType, x: number, z: number, radius: number): Cell[] {
    if (!this.#watchedTypes.includes(type)) this.#watchedTypes.push(type);
    const cells = this.#span(x - radius, z - radius, x + radius, z + radius, true) ?? [this.#everywhere];
    for (const cell of cells) {
      cell.watchers ??= [];
      cell.watchers.push(watcher);
    }
    return cells;
  }

  unwatch(watcher: Watcher, cells: readonly Cell[]): void {
    for (const cell of cells) {
      const watchers = cell.watchers ?? [];
      const last = watchers.pop();
      if (last && last !== watcher) watchers[watchers.indexOf(watcher)] = last;
      if (watchers.length === 0) cell.watchers = undefined;
      this.#dropIfUnused(cell);
    }
  }

  #span(minX: number, minZ: number, maxX: number, maxZ: number, create: boolean): Cell[] | undefined {
    const firstColumn = cellIndex(minX);
    const firstRow = cellIndex(minZ);
    const columns = cellIndex(maxX) - firstColumn + 1;
    const rows = cellIndex(maxZ) - firstRow + 1;
    if (!(columns * rows <= MOST_CELLS)) return undefined;
    const cells: Cell[] = [];
    for (let i = 0; i < columns; i++) {
      for (let j = 0; j < rows; j++) {
        const column = firstColumn + i;
        const row = firstRow + j;
        const cell = create ? this.#cellAt(column, row) : this.#cells.get(keyOf(column, row));
        if (cell) cells.push(cell);
      }
    }
    return cells;
  }

  #isWatched({ layout }: Entity): boolean {
    const watched = this.#watchedTypes;
    if (layout.typesAskedAbout !== watched.length) {
      layout.typesAskedAbout = watched.length;
      layout.watched = hasAny(layout.types, watched);
    }
    return layout.watched;
  }

  #cellOf(entity: Entity): Cell {
    return this.#cellAt(cellIndex(entity.atX), cellIndex(entity.atZ));
  }

  #cellAt(column: number, row: number): Cell {
    const key = keyOf(column, row);
    let cell = this.#cells.get(key);
    if (!cell) {
      cell = new Cell(key);
      this.#cells.set(key, cell);
    }
    return cell;
  }

  #dropIfUnused(cell: Cell): void {
    if (!cell.first && !cell.watchers) this.#cells.delete(cell.key);
  }

  #tell(cell: Cell, entity: Entity, type: ComponentType | undefined, present: boolean): void {
    const { watchers } = cell;
    if (watchers) for (let i = 0; i < watchers.length; i++) (watchers[i] as Watcher).notice(entity, type, present);
    if (cell !== this.#everywhere && this.#everywhere.watchers) this.#tell(this.#everywhere, entity, type, present);
  }
}

import type { ComponentType } from "./component.js";
import type { Entity } from "./entity.js";

const CELLS_PER_UNIT = 1 / 16;
/** A search that spans more cells than this goes through the cells that exist instead. */
const MOST_CELLS = 1024;
/** A distance may round to the radius from just outside it. A search spans this much more, so no cell hides such a thing. */
const RIM = 1e-6;

/** Something that is told when components come into the cells that it watches, or leave them. */
export interface Watcher {
  /** A move is a leaving and then a coming. After any other leaving, the entity no longer has these components. */
  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void;
  /** Something about an entity has changed that is not its place or its components. */
  stirred?(entity: Entity): void;
}

export class Cell {
  first: Entity | undefined = undefined;
  watchers: Watcher[] | undefined = undefined;

  constructor(readonly key: number) {}
}

/** Far-apart cells may share a key; every search checks positions, so that costs only time. */
const keyOf = (column: number, row: number) => (column << 16) | (row & 0xffff);
const keyAt = (x: number, z: number) => keyOf(Math.floor(x * CELLS_PER_UNIT), Math.floor(z * CELLS_PER_UNIT));

/** Entities by the square that they stand in. The order within a cell means nothing. */
export class Grid {
  readonly #cells = new Map<number, Cell>();
  /** Holds no entities: its watchers cover too many cells to list. */
  readonly #everywhere = new Cell(Number.NaN);
  readonly #watchedTypes = new Set<ComponentType>();
  #stirsAreHeard = false;

  insert(entity: Entity): void {
    const key = keyAt(entity.atX, entity.atZ);
    const cell = this.#cells.get(key) ?? this.#addCell(key);
    const { first } = cell;
    entity.nextInCell = first;
    if (first !== undefined) first.previousInCell = entity;
    cell.first = entity;
    if (entity.components.length > 0) this.#tell(cell, entity, entity.layout.kinds, true);
  }

  /** `types` are those that the entity had while it was here. */
  remove(entity: Entity, types: readonly ComponentType[]): void {
    const { nextInCell: next, previousInCell: previous } = entity;
    entity.nextInCell = entity.previousInCell = undefined;
    if (next !== undefined) next.previousInCell = previous;
    if (previous !== undefined) previous.nextInCell = next;
    const cell = this.#cells.get(keyAt(entity.atX, entity.atZ)) as Cell;
    if (previous === undefined) cell.first = next;
    this.#tell(cell, entity, types, false);
    if (next === undefined) this.#dropIfUnused(cell);
  }

  noteComponent(entity: Entity, lineage: readonly ComponentType[], present: boolean): void {
    if (lineage.length === 1 && !this.#watchedTypes.has(lineage[0] as ComponentType)) return;
    this.#tell(this.#cells.get(keyAt(entity.atX, entity.atZ)) as Cell, entity, lineage, present);
  }

  /** Tells the watchers that an entity's tags have changed, or that it has caught fire or lost its protection. */
  stir(entity: Entity): void {
    if (!this.#stirsAreHeard) return;
    const watchers = this.#cells.get(keyAt(entity.atX, entity.atZ))?.watchers;
    if (watchers !== undefined) for (const watcher of watchers) watcher.stirred?.(entity);
    const everywhere = this.#everywhere.watchers;
    if (everywhere !== undefined) for (const watcher of everywhere) watcher.stirred?.(entity);
  }

  /** The cells in use that a rectangle touches, and perhaps more. */
  cellsIn(minX: number, minZ: number, maxX: number, maxZ: number): Cell[] {
    return this.#span(minX, minZ, maxX, maxZ, false) ?? [...this.#cells.values()];
  }

  /** The cells to search for a watcher that was given these. */
  covered(cells: readonly Cell[]): readonly Cell[] {
    return cells[0] === this.#everywhere ? [...this.#cells.values()] : cells;
  }

  /** Every cell that a circle may touch, made if need be, for `watch`. Undefined if they are too many. */
  cellsAround(x: number, z: number, radius: number): Cell[] | undefined {
    return this.#span(x - radius, z - radius, x + radius, z + radius, true);
  }

  /** Without cells, it watches everywhere. Returns the cells to hand to `covered` and `unwatch`. */
  watch(
    watcher: Watcher,
    types: readonly ComponentType[],
    cells: readonly Cell[] = [this.#everywhere],
  ): readonly Cell[] {
    for (const type of types) this.#watchedTypes.add(type);
    this.#stirsAreHeard ||= watcher.stirred !== undefined;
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
    const firstColumn = Math.floor((minX - RIM) * CELLS_PER_UNIT);
    const firstRow = Math.floor((minZ - RIM) * CELLS_PER_UNIT);
    const columns = Math.floor((maxX + RIM) * CELLS_PER_UNIT) - firstColumn + 1;
    const rows = Math.floor((maxZ + RIM) * CELLS_PER_UNIT) - firstRow + 1;
    if (!(columns * rows <= MOST_CELLS)) return undefined;
    const cells: Cell[] = [];
    for (let i = 0; i < columns * rows; i++) {
      const key = keyOf(firstColumn + Math.floor(i / rows), firstRow + (i % rows));
      const cell = this.#cells.get(key);
      if (cell !== undefined) cells.push(cell);
      else if (create) cells.push(this.#addCell(key));
    }
    return cells;
  }

  #addCell(key: number): Cell {
    const cell = new Cell(key);
    this.#cells.set(key, cell);
    return cell;
  }

  #dropIfUnused(cell: Cell): void {
    if (cell.first === undefined && cell.watchers === undefined) this.#cells.delete(cell.key);
  }

  #tell(cell: Cell, entity: Entity, types: readonly ComponentType[], present: boolean): void {
    const { watchers } = cell;
    if (watchers !== undefined) {
      for (let i = 0; i < watchers.length; i++) (watchers[i] as Watcher).notice(entity, types, present);
    }
    const everywhere = this.#everywhere;
    if (cell !== everywhere && everywhere.watchers !== undefined) this.#tell(everywhere, entity, types, present);
  }
}

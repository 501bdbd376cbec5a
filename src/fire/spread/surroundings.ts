import type { ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Cell, Watcher } from "../../engine/grid.js";
import { distanceSquaredTo } from "../../engine/search.js";
import type { Simulation } from "../../engine/simulation.js";
import { Health } from "../../survival/health.js";
import { ListBuilder, type NeighbourList, type PackedThings, RADIUS } from "./neighbour-list.js";
import type { Rows } from "./rows.js";

const SPARE_READERS = 256;
/** A fire that travels leaves patches behind it. Past this many, and two for each row, all are dropped. */
const SPARE_PATCHES = 2048;

/** One cell of the grid, as searches last saw it. */
class Patch implements Watcher {
  things: PackedThings | undefined = undefined;
  /** The rows whose lists were made from it, some of them many times. A set costs far more to keep. */
  private readers: number[] = [];
  private mostReaders = SPARE_READERS;

  constructor(
    private readonly type: ComponentType,
    private readonly outdate: (row: number) => void,
  ) {}

  /** A removal outdates nothing: the thing's row stays in the lists, blank. */
  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void {
    const cameOrMoved = types.includes(this.type) && (present || entity.has(this.type));
    if (cameOrMoved || (present && types.includes(Health))) this.clear();
  }

  clear(): void {
    this.things = undefined;
    for (let row = this.readers.pop(); row !== undefined; row = this.readers.pop()) this.outdate(row);
  }

  addReader(row: number): void {
    if (this.readers.push(row) <= this.mostReaders) return;
    this.readers = [...new Set(this.readers)];
    this.mostReaders = 2 * this.readers.length + SPARE_READERS;
  }
}

/** For each row of a heat field, the rows around it. A list is kept until a thing or a body comes or moves nearby. */
export class Surroundings {
  private readonly lists: (NeighbourList | undefined)[] = [];
  private readonly patches = new Map<Cell, Patch>();
  private readonly builder = new ListBuilder();

  constructor(
    private readonly world: Simulation,
    private readonly rows: Rows,
  ) {}

  /** The list may reach farther than `radius`. It includes the row itself. */
  of(row: number, entity: Entity, radius: number): NeighbourList {
    const list = row < this.lists.length ? this.lists[row] : undefined;
    return list !== undefined && radius <= (list[RADIUS] as number) ? list : this.search(entity, radius, row);
  }

  /** Whether a row will be woken when something comes near it. */
  keeps(row: number): boolean {
    return this.lists[row] !== undefined;
  }

  /** With the centre's own row, the list is kept if it can be. */
  search(centre: Entity, radius: number, row?: number): NeighbourList {
    const { builder, lists, world } = this;
    if (this.patches.size > SPARE_PATCHES + 2 * lists.length) this.forgetAll();
    if (row !== undefined) this.forget(row);
    const cells = world.grid.cellsAround(centre.atX, centre.atZ, radius);
    if (cells === undefined) return this.searchFar(centre, radius);
    // No patch would tell of a move by something that searches do not find.
    const own = centre === world.root ? undefined : centre.find(this.rows.type);
    const keeps = own !== undefined && this.rows.rowOf(own) === row;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i] as Cell;
      const patch = this.patches.get(cell) ?? this.addPatch(cell);
      patch.things ??= this.pack(cell);
      builder.addNear(patch.things, centre.atX, centre.atZ, radius);
      if (keeps) patch.addReader(row);
    }
    const list = builder.finish(radius);
    if (!keeps) return list;
    while (lists.length <= row) lists.push(undefined);
    lists[row] = list;
    return list;
  }

  forget(row: number): void {
    if (row < this.lists.length) this.lists[row] = undefined;
  }

  /** After this, no list names the row of a thing that has been removed. */
  forgetAll(): void {
    for (const [cell, patch] of this.patches) {
      patch.clear();
      this.world.grid.unwatch(patch, [cell]);
    }
    this.patches.clear();
  }

  private readonly outdate = (row: number): void => {
    this.forget(row);
    this.rows.wake(row);
  };

  /** For a radius that spans too many cells to watch. */
  private searchFar(centre: Entity, radius: number): NeighbourList {
    for (const entity of this.world.near(centre, radius, (other) => other.has(this.rows.type))) {
      const row = this.rows.rowOf(entity.get(this.rows.type));
      this.builder.add(row, entity.id, distanceSquaredTo(entity, centre.atX, centre.atZ));
    }
    return this.builder.finish(radius);
  }

  private addPatch(cell: Cell): Patch {
    const patch = new Patch(this.rows.type, this.outdate);
    this.world.grid.watch(patch, [this.rows.type, Health], [cell]);
    this.patches.set(cell, patch);
    return patch;
  }

  private pack(cell: Cell): PackedThings {
    const things: number[] = [];
    for (let entity = cell.first; entity !== undefined; entity = entity.nextInCell) {
      const component = entity.find(this.rows.type);
      if (component !== undefined) things.push(this.rows.rowOf(component), entity.id, entity.atX, entity.atZ);
    }
    return things;
  }
}

import type { Component, ComponentType } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Cell, Watcher } from "../../engine/grid.js";
import { distanceSquared } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import {
  CHECKED_AT,
  FIRST_NEIGHBOUR,
  ListBuilder,
  type NeighbourList,
  type PackedThings,
  RADIUS,
} from "./neighbour-list.js";

/** Counts the arrivals and moves in all the patches of a world. */
interface Changes {
  count: number;
}

/** The things of one cell of the grid, packed for searching. */
class Patch implements Watcher {
  /** Undefined until the next search, once any has come or moved. */
  things: PackedThings | undefined = undefined;
  changedAt: number;

  constructor(
    private readonly type: ComponentType,
    private readonly changes: Changes,
  ) {
    this.changedAt = changes.count;
  }

  /** A removal is no change: the thing's row stays in the lists, blank. */
  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void {
    if (!types.includes(this.type) || !(present || entity.has(this.type))) return;
    this.things = undefined;
    this.changedAt = ++this.changes.count;
  }
}

/** For each row of a heat field, the rows around it. A list is kept until something comes or moves nearby. */
export class Surroundings<C extends Component> {
  readonly changes: Changes = { count: 0 };
  private readonly lists: (NeighbourList | undefined)[] = [];
  private readonly patches = new Map<Cell, Patch>();
  private readonly builder = new ListBuilder();

  constructor(
    private readonly world: Simulation,
    private readonly type: ComponentType<C>,
    private readonly rows: { rowOf(component: C): number },
  ) {}

  /** The list may reach farther than `radius`. It includes the row itself. */
  of(row: number, entity: Entity, radius: number): NeighbourList {
    const list = this.lists[row];
    if (list !== undefined && radius <= (list[RADIUS] as number) && list[CHECKED_AT] === this.changes.count)
      return list;
    return this.renew(row, entity, radius);
  }

  /** A list that is not kept. */
  search(centre: Entity, radius: number): NeighbourList {
    const { builder, world } = this;
    const cells = world.grid.cellsAround(centre.atX, centre.atZ, radius);
    if (cells === undefined) return this.searchFar(centre, radius);
    for (let i = 0; i < cells.length; i++)
      builder.addNear(this.thingsIn(cells[i] as Cell), centre.atX, centre.atZ, radius);
    return builder.finish(radius);
  }

  forget(row: number): void {
    if (row < this.lists.length) this.lists[row] = undefined;
  }

  /** After this, no list names the row of a thing that has been removed. */
  forgetAll(): void {
    this.lists.fill(undefined);
    for (const [cell, patch] of this.patches) this.world.grid.unwatch(patch, [cell]);
    this.patches.clear();
    this.changes.count++;
  }

  private renew(row: number, entity: Entity, radius: number): NeighbourList {
    const { lists } = this;
    while (lists.length <= row) lists.push(undefined);
    let list = lists[row];
    if (list === undefined || radius > (list[RADIUS] as number) || !this.stillHolds(list, entity)) {
      list = this.search(entity, radius);
    }
    const keeps = this.canKeep(list, row);
    if (keeps) list[CHECKED_AT] = this.changes.count;
    lists[row] = keeps ? list : undefined;
    return list;
  }

  /** No patch would tell of a move by a thing that is not in its own list. */
  private canKeep(list: NeighbourList, row: number): boolean {
    if (Number.isNaN(list[RADIUS])) return false;
    for (let i = FIRST_NEIGHBOUR; list[i + 1] === 0; i += 2) if (list[i] === row) return true;
    return false;
  }

  private stillHolds(list: NeighbourList, centre: Entity): boolean {
    const cells = this.world.grid.cellsAround(centre.atX, centre.atZ, list[RADIUS] as number);
    return cells?.every((cell) => this.patchOf(cell).changedAt <= (list[CHECKED_AT] as number)) ?? false;
  }

  /** For a radius that spans too many cells to watch. Its list has no radius, and is not kept. */
  private searchFar(centre: Entity, radius: number): NeighbourList {
    for (const entity of this.world.near(centre, radius, (other) => other.has(this.type))) {
      this.builder.add(this.rows.rowOf(entity.get(this.type)), entity.id, distanceSquared(entity, centre));
    }
    return this.builder.finish(Number.NaN);
  }

  private patchOf(cell: Cell): Patch {
    let patch = this.patches.get(cell);
    if (patch === undefined) {
      patch = new Patch(this.type, this.changes);
      this.world.grid.watch(patch, this.type, [cell]);
      this.patches.set(cell, patch);
    }
    return patch;
  }

  private thingsIn(cell: Cell): PackedThings {
    const patch = this.patchOf(cell);
    if (patch.things !== undefined) return patch.things;
    const things: number[] = [];
    for (let entity = cell.first; entity !== undefined; entity = entity.nextInCell) {
      const component = entity.find(this.type);
      if (component !== undefined) things.push(this.rows.rowOf(component), entity.id, entity.atX, entity.atZ);
    }
    patch.things = things;
    return things;
  }
}

import type { ComponentType } from "../../../engine/component.js";
import type { Entity } from "../../../engine/entity.js";
import type { Cell, Watcher } from "../../../engine/grid.js";
import { distanceSquared } from "../../../engine/math.js";
import type { Simulation } from "../../../engine/simulation.js";
import { Health } from "../../../survival/health.js";
import type { Rows, Spreader } from "../records/rows.js";
import {
  endWithin,
  FIRST_NEIGHBOUR,
  ListBuilder,
  type NeighbourList,
  type PackedThings,
  RADIUS,
  rowAt,
} from "./neighbour-list.js";

const SPARE_READERS = 256;
/** A fire that travels leaves patches behind it. Past this many, and two for each row, all are dropped. */
const SPARE_PATCHES = 2048;
const AWAKE = Number.NEGATIVE_INFINITY;

/** Is told of each search that finds more than `most` neighbours. */
export interface CrowdWatch {
  readonly most: number;
  notice(centre: Entity, count: number): void;
}

/** One cell of the grid, as searches last saw it. */
class Patch implements Watcher {
  things: PackedThings | undefined = undefined;
  hasBodies = false;
  /** The rows whose lists were made from it, some of them many times. A set costs far more to keep. */
  #readers: number[] = [];
  #mostReaders = SPARE_READERS;

  constructor(
    readonly type: ComponentType,
    readonly owner: Surroundings,
  ) {}

  /** A removal outdates nothing: the thing's row stays in the lists, blank. */
  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void {
    const cameOrMoved = types.includes(this.type) && (present || entity.has(this.type));
    if (cameOrMoved || (present && types.includes(Health))) this.clear();
  }

  clear(): void {
    this.things = undefined;
    this.hasBodies = false;
    for (const row of this.#readers.splice(0)) this.owner.forget(row);
  }

  addReader(row: number): void {
    if (this.#readers.push(row) <= this.#mostReaders) return;
    this.#readers = [...new Set(this.#readers)];
    this.#mostReaders = 2 * this.#readers.length + SPARE_READERS;
  }
}

/**
 * What is known about the place around each row: its neighbours, whether a body may be among them, and whether its
 * fire can rest. All of that is kept until a propagator or a body comes or moves nearby.
 */
export class Surroundings {
  crowdWatch: CrowdWatch | undefined = undefined;
  readonly #world: Simulation;
  readonly #rows: Rows;
  readonly #type: ComponentType<Spreader>;
  readonly #patches = new Map<Cell, Patch>();
  readonly #builder = new ListBuilder();
  readonly #lists: (NeighbourList | undefined)[] = [];
  readonly #mayHaveBodies: boolean[] = [];
  /** The reach within which each fire found nothing to heat or to hurt. */
  readonly #restingReach: number[] = [];
  #longestRestingReach = AWAKE;

  constructor(world: Simulation, rows: Rows, type: ComponentType<Spreader>) {
    this.#world = world;
    this.#rows = rows;
    this.#type = type;
  }

  /** The list may reach farther than `radius`. It includes the entity itself, whose row is given if it has one. */
  of(entity: Entity, row: number | undefined, radius: number): NeighbourList {
    const list = row !== undefined && row < this.#lists.length ? this.#lists[row] : undefined;
    return list !== undefined && radius <= (list[RADIUS] as number) ? list : this.#search(entity, row, radius);
  }

  /** False only if nothing with `Health` is within the radius of the row's last list. */
  mayHaveBodies(row: number): boolean {
    return this.#mayHaveBodies[row] ?? true;
  }

  isResting(row: number, reach: number): boolean {
    return row < this.#restingReach.length && reach <= (this.#restingReach[row] as number);
  }

  /** For a fire that has nothing to do within its reach. It rests only if it would be told of a change. */
  rest(row: number, reach: number): void {
    if (this.#lists[row] === undefined) return;
    this.#restingReach[row] = reach;
    this.#longestRestingReach = Math.max(this.#longestRestingReach, reach);
  }

  wakeAround(entity: Entity, row: number): void {
    const radius = this.#longestRestingReach;
    if (radius === AWAKE) return;
    const list = this.of(entity, row, radius);
    for (let i = FIRST_NEIGHBOUR, end = endWithin(list, radius); i < end; i += 2) {
      if (rowAt(list, i) < this.#restingReach.length) this.#restingReach[rowAt(list, i)] = AWAKE;
    }
  }

  forget(row: number): void {
    for (let next = Math.min(row, this.#lists.length); next <= row; next++) {
      this.#lists[next] = undefined;
      this.#mayHaveBodies[next] = true;
      this.#restingReach[next] = AWAKE;
    }
  }

  /** After this, no list names the row of a thing that has been removed. */
  forgetAll(): void {
    for (const [cell, patch] of this.#patches) {
      patch.clear();
      this.#world.grid.unwatch(patch, [cell]);
    }
    this.#patches.clear();
  }

  #search(centre: Entity, row: number | undefined, radius: number): NeighbourList {
    if (this.#patches.size > SPARE_PATCHES + 2 * this.#lists.length) this.forgetAll();
    if (row !== undefined) this.forget(row);
    const { x, z, world } = centre;
    const cells = world.grid.cellsAround(x, z, radius);
    if (cells === undefined) return this.#searchFar(centre, radius);
    // No patch would tell of a move by something that searches do not find.
    const keeps = row !== undefined && centre !== world.root && centre.find(this.#type) === this.#rows.owners[row];
    let hasBodies = false;
    for (const cell of cells) {
      const patch = this.#patches.get(cell) ?? this.#addPatch(cell);
      this.#builder.addNear(patch.things ?? this.#pack(cell, patch), x, z, radius);
      hasBodies ||= patch.hasBodies;
      if (keeps) patch.addReader(row);
    }
    const list = this.#finish(centre, radius);
    if (keeps) {
      this.#lists[row] = list;
      this.#mayHaveBodies[row] = hasBodies;
    }
    return list;
  }

  /** For a radius that spans too many cells to watch. */
  #searchFar(centre: Entity, radius: number): NeighbourList {
    for (const entity of this.#world.near(centre, radius, (other) => other.has(this.#type))) {
      this.#builder.add(this.#rows.rowOf(entity.get(this.#type)), entity.id, distanceSquared(entity, centre));
    }
    return this.#finish(centre, radius);
  }

  #finish(centre: Entity, radius: number): NeighbourList {
    const list = this.#builder.finish(radius);
    const count = (list.length - FIRST_NEIGHBOUR) / 2;
    if (this.crowdWatch !== undefined && count > this.crowdWatch.most) this.crowdWatch.notice(centre, count);
    return list;
  }

  #addPatch(cell: Cell): Patch {
    const patch = new Patch(this.#type, this);
    this.#world.grid.watch(patch, [this.#type, Health], [cell]);
    this.#patches.set(cell, patch);
    return patch;
  }

  #pack(cell: Cell, patch: Patch): PackedThings {
    const things: number[] = [];
    for (let entity = cell.first; entity !== undefined; entity = entity.nextInCell) {
      const owner = entity.find(this.#type);
      if (owner !== undefined) things.push(this.#rows.rowOf(owner), entity.id, entity.atX, entity.atZ);
      patch.hasBodies ||= entity.find(Health) !== undefined;
    }
    patch.things = things;
    return things;
  }
}

import type { Component, ComponentType } from "./component.js";
import type { Entity } from "./entity.js";
import type { Cell } from "./grid.js";

export interface Neighbour<C> {
  readonly component: C;
  readonly distanceSquared: number;
}

interface Found<C> extends Neighbour<C> {
  readonly entity: Entity;
}

/**
 * The components of one type around an entity, its own included, for a search that is made again and again.
 * The list is worked out anew only when something relevant has changed. Keep it in a `#private` field, and
 * `release` it when the searches stop and in `onRemove`.
 */
export class Neighbourhood<C extends Component> {
  readonly #centre: Entity;
  readonly #type: ComponentType<C>;
  #x = Number.NaN;
  #z = Number.NaN;
  #radius = Number.NaN;
  #cells: readonly Cell[] = [];
  #found: readonly Found<C>[] | undefined = undefined;

  constructor(centre: Entity, type: ComponentType<C>) {
    this.#centre = centre;
    this.#type = type;
  }

  /** Nearest first, then oldest first; the rim is included. A list that was returned is never changed. */
  within(radius: number): readonly Neighbour<C>[] {
    const centre = this.#centre;
    if (radius !== this.#radius || centre.x !== this.#x || centre.z !== this.#z) this.#watch(radius);
    this.#found ??= this.#search();
    return this.#found;
  }

  release(): void {
    this.#centre.world.grid.unwatch(this, this.#cells);
    this.#cells = [];
    this.#radius = Number.NaN;
    this.#found = undefined;
  }

  /** @internal */
  notice(entity: Entity, type: ComponentType | undefined, present: boolean): void {
    if (!this.#found || (type && type !== this.#type)) return;
    if (this.#distanceSquared(entity) > this.#radius * this.#radius || !(type || entity.has(this.#type))) return;
    this.#found = present ? undefined : this.#found.filter((found) => found.entity !== entity);
  }

  #watch(radius: number): void {
    this.release();
    const { x, z, world } = this.#centre;
    this.#x = x;
    this.#z = z;
    this.#radius = radius;
    this.#cells = world.grid.watch(this, x - radius, z - radius, x + radius, z + radius);
  }

  #search(): Found<C>[] {
    const radius = this.#radius;
    const found: Found<C>[] = [];
    const cells = this.#centre.world.grid.cellsIn(
      this.#x - radius,
      this.#z - radius,
      this.#x + radius,
      this.#z + radius,
    );
    for (const cell of cells) {
      for (let entity = cell.first; entity; entity = entity.nextInCell) {
        const distanceSquared = this.#distanceSquared(entity);
        const component = distanceSquared <= radius * radius ? entity.find(this.#type) : undefined;
        if (component) found.push({ entity, component, distanceSquared });
      }
    }
    return found.sort(nearestFirst);
  }

  #distanceSquared(entity: Entity): number {
    const dx = entity.x - this.#x;
    const dz = entity.z - this.#z;
    return dx * dx + dz * dz;
  }
}

function nearestFirst<C>(a: Found<C>, b: Found<C>): number {
  return a.distanceSquared - b.distanceSquared || a.entity.id - b.entity.id;
}

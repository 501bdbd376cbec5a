import type { Component, ComponentType } from "./component.js";
import type { Entity } from "./entity.js";
import type { Cell } from "./grid.js";
import { insertByDistance } from "./search.js";

/** Components in order of distance, then of age, and beside each its distance squared. It is never changed. */
export interface Neighbours<C> {
  readonly components: readonly C[];
  readonly distancesSquared: readonly number[];
}

const idOf = (component: Component) => component.entity.id;
const NO_CELLS: readonly Cell[] = [];

/**
 * The components of one type around an entity, its own included, for a search that is made again and again.
 * The list is worked out anew only when something relevant has changed. Keep it in a `#private` field, and
 * `release` it when the searches stop and in `onRemove`.
 */
export class Neighbourhood<C extends Component> {
  private x = Number.NaN;
  private z = Number.NaN;
  private radius = Number.NaN;
  private cells = NO_CELLS;
  private found: Neighbours<C> | undefined = undefined;

  constructor(
    private readonly centre: Entity,
    private readonly type: ComponentType<C>,
  ) {}

  /** The rim is included. */
  within(radius: number): Neighbours<C> {
    const { centre } = this;
    if (radius !== this.radius || centre.atX !== this.x || centre.atZ !== this.z) this.watch(radius);
    this.found ??= this.search();
    return this.found;
  }

  release(): void {
    this.centre.world.grid.unwatch(this, this.cells);
    this.cells = NO_CELLS;
    this.radius = Number.NaN;
    this.found = undefined;
  }

  /** @internal */
  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void {
    const { found } = this;
    if (found === undefined || !types.includes(this.type)) return;
    const dx = entity.atX - this.x;
    const dz = entity.atZ - this.z;
    if (dx * dx + dz * dz > this.radius * this.radius) return;
    this.found = present ? undefined : without(found, entity);
  }

  private watch(radius: number): void {
    this.release();
    const { x, z, world } = this.centre;
    this.x = x;
    this.z = z;
    this.radius = radius;
    this.cells = world.grid.watch(this, this.type, world.grid.cellsAround(x, z, radius));
  }

  private search(): Neighbours<C> {
    const { x, z, radius, type } = this;
    const { grid } = this.centre.world;
    const components: C[] = [];
    const distancesSquared: number[] = [];
    for (const cell of grid.covered(this.cells)) {
      for (let entity = cell.first; entity; entity = entity.nextInCell) {
        const dx = entity.atX - x;
        const dz = entity.atZ - z;
        const distanceSquared = dx * dx + dz * dz;
        const component = distanceSquared <= radius * radius ? entity.find(type) : undefined;
        if (component) insertByDistance(components, distancesSquared, component, distanceSquared, idOf);
      }
    }
    return { components, distancesSquared };
  }
}

function without<C extends Component>(found: Neighbours<C>, entity: Entity): Neighbours<C> {
  const at = found.components.findIndex((component) => component.entity === entity);
  if (at < 0) return found;
  return { components: found.components.toSpliced(at, 1), distancesSquared: found.distancesSquared.toSpliced(at, 1) };
}

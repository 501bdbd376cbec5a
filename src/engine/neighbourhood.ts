import { type Component, type ComponentType, typeOf } from "./component.js";
import type { Entity } from "./entity.js";
import type { Cell } from "./grid.js";
import { distanceSquaredTo, gather, nearestFirst } from "./search.js";

/** Components in order of distance, then of age, and beside each its distance squared. It is never changed. */
export interface Neighbours<C> {
  readonly components: readonly C[];
  readonly distancesSquared: readonly number[];
}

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
    if (distanceSquaredTo(entity, this.x, this.z) > this.radius * this.radius) return;
    this.found = present ? undefined : without(found, entity);
  }

  private watch(radius: number): void {
    this.release();
    const { x, z, world } = this.centre;
    this.x = x;
    this.z = z;
    this.radius = radius;
    this.cells = world.grid.watch(this, [this.type], world.grid.cellsAround(x, z, radius));
  }

  private search(): Neighbours<C> {
    const { x, z, radius, type } = this;
    const near = gather(this.centre.world.grid.covered(this.cells), x, z, radius).filter((entity) => entity.has(type));
    nearestFirst(near, x, z);
    return {
      components: near.map((entity) => entity.get(type)),
      distancesSquared: near.map((entity) => distanceSquaredTo(entity, x, z)),
    };
  }
}

/** Gives each neighbourhood that holds a component a new list, for searchers that keep what they worked out from one. */
export function outdateNeighbourhoods(component: Component): void {
  const { entity } = component;
  if (component.attached) entity.world.noteComponent(entity, typeOf(component), true);
}

function without<C extends Component>(found: Neighbours<C>, entity: Entity): Neighbours<C> {
  const at = found.components.findIndex((component) => component.entity === entity);
  if (at < 0) return found;
  return { components: found.components.toSpliced(at, 1), distancesSquared: found.distancesSquared.toSpliced(at, 1) };
}

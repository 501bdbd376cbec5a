import { type Component, type ComponentType, typeOf } from "./component.js";
import type { Entity } from "./entity.js";
import type { Cell, Watcher } from "./grid.js";
import { lineageOf } from "./layout.js";
import { distanceSquaredTo, gather } from "./search.js";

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
export class Neighbourhood<C extends Component> implements Watcher {
  #x = Number.NaN;
  #z = Number.NaN;
  #radius = Number.NaN;
  #cells = NO_CELLS;
  #found: Neighbours<C> | undefined = undefined;
  readonly #centre: Entity;
  readonly #type: ComponentType<C>;

  constructor(centre: Entity, type: ComponentType<C>) {
    this.#centre = centre;
    this.#type = type;
  }

  /** The rim is included. */
  within(radius: number): Neighbours<C> {
    const centre = this.#centre;
    if (radius !== this.#radius || centre.atX !== this.#x || centre.atZ !== this.#z) this.#watch(radius);
    this.#found ??= this.#search();
    return this.#found;
  }

  release(): void {
    this.#centre.world.grid.unwatch(this, this.#cells);
    this.#cells = NO_CELLS;
    this.#radius = Number.NaN;
    this.#found = undefined;
  }

  notice(entity: Entity, types: readonly ComponentType[], present: boolean): void {
    const found = this.#found;
    if (found === undefined || !types.includes(this.#type)) return;
    if (distanceSquaredTo(entity, this.#x, this.#z) > this.#radius * this.#radius) return;
    this.#found = present ? undefined : without(found, entity);
  }

  #watch(radius: number): void {
    this.release();
    const { x, z, world } = this.#centre;
    this.#x = x;
    this.#z = z;
    this.#radius = radius;
    this.#cells = world.grid.watch(this, [this.#type], world.grid.cellsAround(x, z, radius));
  }

  #search(): Neighbours<C> {
    const { x, z, world } = this.#centre;
    const type = this.#type;
    const near = gather(world.grid.covered(this.#cells), x, z, this.#radius, (entity) => entity.has(type));
    return {
      components: near.map((entity) => entity.get(type)),
      distancesSquared: near.map((entity) => distanceSquaredTo(entity, x, z)),
    };
  }
}

/** Gives each neighbourhood that holds a component a new list, for searchers that keep what they worked out from one. */
export function outdateNeighbourhoods(component: Component): void {
  const { entity } = component;
  if (component.attached) entity.world.population.noteComponent(entity, lineageOf(typeOf(component)), true);
}

function without<C extends Component>(found: Neighbours<C>, entity: Entity): Neighbours<C> {
  const at = found.components.findIndex((component) => component.entity === entity);
  if (at < 0) return found;
  return { components: found.components.toSpliced(at, 1), distancesSquared: found.distancesSquared.toSpliced(at, 1) };
}

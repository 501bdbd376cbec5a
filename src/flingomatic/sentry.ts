import type { ComponentType } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Cell, Watcher } from "../engine/grid.js";
import { distanceSquaredTo } from "../engine/search.js";
import { Burnable } from "../fire/burnable.js";
import { Witherable } from "../fire/witherable.js";

const WATCHED = [Burnable, Witherable];

/** Tells when a burnable thing or a plant near an entity comes, goes, moves or is stirred (see `Grid.stir`). */
export class Sentry implements Watcher {
  #cells: readonly Cell[] = [];
  #x = Number.NaN;
  #z = Number.NaN;
  #range = Number.NaN;
  readonly #centre: Entity;
  readonly #alert: () => void;

  constructor(centre: Entity, alert: () => void) {
    this.#centre = centre;
    this.#alert = alert;
  }

  /** Takes up its post where the entity is now. A move of the entity's is an alert too. */
  post(range: number): void {
    const { x, z, world } = this.#centre;
    if (x === this.#x && z === this.#z && range === this.#range) return;
    this.release();
    [this.#x, this.#z, this.#range] = [x, z, range];
    this.#cells = world.grid.watch(this, WATCHED, world.grid.cellsAround(x, z, range));
  }

  release(): void {
    this.#centre.world.grid.unwatch(this, this.#cells);
    this.#cells = [];
    this.#range = Number.NaN;
  }

  notice(entity: Entity, types: readonly ComponentType[]): void {
    if (entity === this.#centre) this.#alert();
    else if (types.includes(Burnable) || types.includes(Witherable)) this.#alertIfNear(entity);
  }

  stirred(entity: Entity): void {
    if (entity.has(Burnable) || entity.has(Witherable)) this.#alertIfNear(entity);
  }

  #alertIfNear(entity: Entity): void {
    if (distanceSquaredTo(entity, this.#x, this.#z) <= this.#range * this.#range) this.#alert();
  }
}

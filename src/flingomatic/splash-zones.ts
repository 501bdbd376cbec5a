import type { ComponentType } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Watcher } from "../engine/grid.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable } from "../fire/burnable.js";
import { Witherable } from "../fire/witherable.js";

/** A machine that is moved about would otherwise leave ever more behind it. */
const MOST_ZONES = 8192;

/** A thing under a splash. It has at least one of the two components. */
interface Splashed {
  readonly entity: Entity;
  readonly plant: Witherable | undefined;
  readonly burnable: Burnable | undefined;
}

/**
 * What stands around the places where snowballs have landed. A machine waters the same plants all summer, so each
 * search is kept until a plant or a burnable thing comes, goes or moves.
 */
class SplashZones implements Watcher {
  /** By x, then by z. */
  readonly #zones = new Map<number, Map<number, readonly Splashed[]>>();
  #count = 0;
  readonly #world: Simulation;

  constructor(world: Simulation) {
    this.#world = world;
    world.grid.watch(this, [Witherable, Burnable]);
  }

  around(snowball: Entity): readonly Splashed[] {
    return this.#zones.get(snowball.x)?.get(snowball.z) ?? this.#search(snowball);
  }

  notice(_: Entity, types: readonly ComponentType[]): void {
    if (this.#count > 0 && (types.includes(Witherable) || types.includes(Burnable))) this.#forget();
  }

  #search(snowball: Entity): readonly Splashed[] {
    const world = this.#world;
    const zones = this.#zones;
    if (this.#count === MOST_ZONES) this.#forget();
    const zone = world
      .near(snowball, world.tuning.snowball.splashRadius, (entity) => entity.has(Burnable) || entity.has(Witherable))
      .map((entity) => ({ entity, plant: entity.find(Witherable), burnable: entity.find(Burnable) }));
    zones.set(snowball.x, (zones.get(snowball.x) ?? new Map()).set(snowball.z, zone));
    this.#count++;
    return zone;
  }

  #forget(): void {
    this.#zones.clear();
    this.#count = 0;
  }
}

const newZones = (world: Simulation) => new SplashZones(world);

/** The things that a snowball's splash reaches: nearest first, then oldest first. */
export function splashZoneOf(snowball: Entity): readonly Splashed[] {
  return snowball.world.cache(newZones).around(snowball);
}

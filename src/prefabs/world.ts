import type { SpecialName } from "../catalog/names.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Simulation, type SpawnOptions, type WorldOptions } from "../engine/simulation.js";
import type { Snapshot } from "../engine/snapshot/format.js";
import { type RestoreOptions, restoreWorld } from "../engine/snapshot/restore.js";
import { Sky } from "../weather/sky.js";
import { BUILT_INS } from "./built-ins.js";

/** A built-in prefab, a thing in the catalog, or a prefab of your own. */
export type PrefabName = SpecialName | (string & {});

/**
 * A world with the game's prefabs. Worlds share nothing, so any number can live in one process.
 *
 * @example
 * ```ts
 * const world = new World({ seed: 1, weather: { rain: 0.5 } });
 * const fire = world.spawn("campfire", { x: 0, z: 0 });
 * world.advance(60);
 * ```
 */
export class World extends Simulation {
  constructor(options?: WorldOptions);
  /** @internal */
  constructor(options: WorldOptions, origin: "restored" | "replica");
  constructor(options: WorldOptions = {}, origin: "new" | "restored" | "replica" = "new") {
    super(BUILT_INS, options, origin);
    const { calendar, settings, weather } = options;
    if (origin !== "new") return;
    if (settings && !calendar) throw new RangeError("A world's settings need a calendar. {} will do.");
    if (weather && calendar) throw new RangeError("A world takes a weather or a calendar, not both.");
    if (calendar) this.root.add(Sky).begin(calendar, settings ?? {});
  }

  /** A world that carries on from a snapshot, bit for bit. Throws a `SnapshotError` if it cannot. */
  static restore(snapshot: Snapshot, options: RestoreOptions = {}): World {
    return restoreWorld(snapshot, options, (settings) => new World(settings, "restored"));
  }

  override spawn(prefab?: PrefabName | Prefab, options?: SpawnOptions): Entity {
    return super.spawn(prefab, options);
  }
}

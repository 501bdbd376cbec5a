import type { BuiltIns, Definitions } from "../engine/definitions.js";
import { Simulation, type WorldOptions } from "../engine/simulation.js";
import type { Snapshot } from "../engine/snapshot/format.js";
import type { RestoreOptions } from "../engine/snapshot/restore.js";
import { HEARTHS } from "./kits/hearths.js";

function needsKit(): never {
  throw new Error(
    'Snapshots and hashes need a kit: import { SNAPSHOTS } from "emberwatch/core", and pass { kits: [SNAPSHOTS] }.',
  );
}

const NO_SNAPSHOTS = { write: needsKit, restore: needsKit, hash: needsKit, sharedHash: needsKit };

function builtInsOf({ kits = [] }: Definitions): BuiltIns {
  const all = [HEARTHS, ...kits];
  return {
    prefabs: new Map(all.flatMap(({ prefabs = [] }) => prefabs.map((prefab) => [prefab.name, prefab] as const))),
    components: all.flatMap(({ components = [] }) => components),
    callbacks: Object.assign({}, ...all.map(({ callbacks }) => callbacks)),
    snapshots: all.find(({ snapshots }) => snapshots)?.snapshots ?? NO_SNAPSHOTS,
    advice: ' "emberwatch/core" has the hearths and what its `kits` add; "emberwatch" has every prefab.',
  };
}

/**
 * A world with the hearths and their fuel. Its `kits` add the rest of the systems, so that a game ships only what it uses.
 *
 * @example
 * ```ts
 * const world = new World({ kits: [CHARACTERS, SNAPSHOTS] });
 * world.spawn("campfire");
 * world.spawn("player", { x: 2, z: 0 });
 * ```
 */
export class CoreWorld extends Simulation {
  constructor(options?: CoreWorldOptions);
  /** @internal */
  constructor(options: WorldOptions, origin: Origin);
  constructor(options: WorldOptions = {}, origin: Origin = "new") {
    if (options.calendar ?? options.settings) {
      throw new RangeError('A calendar and its settings need the World of "emberwatch".');
    }
    super(builtInsOf(options), options, origin);
  }

  /** A world that carries on from a snapshot, bit for bit. Throws a `SnapshotError` if it cannot. It needs `SNAPSHOTS`. */
  static restore(snapshot: Snapshot, options: RestoreOptions = {}): CoreWorld {
    return builtInsOf(options).snapshots.restore(snapshot, options, (settings) => new CoreWorld(settings, "restored"));
  }
}

export type CoreWorldOptions = Omit<WorldOptions, "calendar" | "settings">;

type Origin = "new" | "restored" | "replica";

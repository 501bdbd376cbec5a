import type { Definitions } from "../definitions.js";
import type { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import { isRecord } from "../records.js";
import type { Simulation, WorldOptions } from "../simulation.js";
import { expectList, expectNumber, expectTable, expectText, expectWhole } from "./expect.js";
import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from "./format.js";
import { ContentsReader } from "./read-contents.js";

export interface RestoreOptions extends Definitions {
  /**
   * Called for each listener that had no name in `callbacks` when the snapshot was taken, so that you can
   * subscribe again. Without this option, one console warning lists them.
   */
  readonly onLostListener?: ((entity: Entity, event: string) => void) | undefined;
}

const MOST_LISTED = 5;

function checkVersion(snapshot: unknown): void {
  if (typeof snapshot === "string") throw new SnapshotError("it is text. Pass it through JSON.parse first.");
  if (!isRecord(snapshot) || snapshot.format !== SNAPSHOT_FORMAT) {
    throw new SnapshotError(`it lacks "format": "${SNAPSHOT_FORMAT}", so it is not a snapshot.`);
  }
  if (expectWhole("version", snapshot.version, 1) > SNAPSHOT_VERSION) {
    throw new SnapshotError(
      `it is version ${snapshot.version}, from a newer Emberwatch; this one opens up to version ${SNAPSHOT_VERSION}. Update Emberwatch.`,
    );
  }
}

function fill(world: Simulation, snapshot: Snapshot): void {
  world.currentTick = expectWhole("tick", snapshot.tick);
  world.paused = snapshot.paused === true;
  world.owedTicks = expectNumber("owedTicks", snapshot.owedTicks);
  if (world.owedTicks < 0 || world.owedTicks >= 1) throw new SnapshotError("owedTicks is not part of a tick.");
  const births = expectList("births", snapshot.births);
  for (let i = 0; i < births.length; i += 2) {
    world.births.counts.set(expectNumber("a birth", births[i]), expectWhole("a birth's count", births[i + 1]));
  }
  world.load(() => new ContentsReader(world, snapshot).read());
  if (snapshot.entities[0]?.id !== world.root.id) throw new SnapshotError("the world's own entity is missing.");
  world.population.nextId = expectWhole("nextId", snapshot.nextId, (snapshot.entities.at(-1)?.id ?? 0) + 1);
}

function lostListenersOf(world: Simulation, snapshot: Snapshot): [Entity, string][] {
  return expectList("lostListeners", snapshot.lostListeners).map((lost) => {
    const entity = world.entity(expectTable("a lost listener", lost).entity);
    if (!entity) throw new SnapshotError("a lost listener's entity is not in it.");
    return [entity, expectText("a lost listener's event", lost.event)];
  });
}

function warnOfLostListeners(lost: [Entity, string][]): void {
  const listed = lost.slice(0, MOST_LISTED).map(([entity, event]) => `"${event}" on ${entity}`);
  const more = lost.length > MOST_LISTED ? ` and ${lost.length - MOST_LISTED} more` : "";
  console.warn(
    `Emberwatch: the restored world is without the listeners to ${listed.join(", ")}${more}. ` +
      "Name them in the `callbacks` option, or subscribe again in `onLostListener`.",
  );
}

/** Fills the bare world that `create` makes. Whatever is wrong with the snapshot is thrown as a SnapshotError. */
export function restoreWorld<W extends Simulation>(
  snapshot: Snapshot,
  options: RestoreOptions,
  create: (options: WorldOptions) => W,
): W {
  let world: W;
  let lost: [Entity, string][];
  try {
    checkVersion(snapshot);
    world = create({
      ...options,
      seed: expectWhole("seed", snapshot.seed),
      roll: snapshot.roll ?? undefined,
      weather: expectTable("weather", snapshot.weather),
      ground: expectList("ground", snapshot.ground),
      tuning: expectTable("tuning", snapshot.tuning),
    });
    fill(world, snapshot);
    lost = lostListenersOf(world, snapshot);
  } catch (error) {
    throw new SnapshotError(`Cannot open the snapshot: ${(error as Error).message}`, { cause: error });
  }
  if (options.onLostListener) for (const [entity, event] of lost) options.onLostListener(entity, event);
  else if (lost.length > 0) warnOfLostListeners(lost);
  return world;
}

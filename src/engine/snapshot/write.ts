import { type Component, typeOf } from "../component.js";
import type { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { Callback } from "../events.js";
import type { Simulation } from "../simulation.js";
import { overridesOf } from "../tuning-overrides.js";
import { Encoder, NAME_IT, type Purpose } from "./encoder.js";
import { fieldsOf, stateOf } from "./fields.js";
import {
  type ComponentRecord,
  type Contents,
  type EntityRecord,
  type Json,
  type ListenerRecord,
  type LostListener,
  type Shape,
  SNAPSHOT_FORMAT,
  SNAPSHOT_VERSION,
  type Snapshot,
  type TimerRecord,
  type WorkRecord,
} from "./format.js";

/** Is told of a fault that does not stop the work. */
export type Report = (error: unknown) => void;

/** Encodes one field, and says where it is if it cannot be. */
function encodeField(encoder: Encoder, component: Component, field: string, verb = "save"): Json {
  try {
    return encoder.encode(stateOf(component)[field]);
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
    throw new SnapshotError(`Cannot ${verb} ${component.entity}: ${typeOf(component).key}.${field} ${error.message}`);
  }
}

/** A field as replicas get it. What no snapshot could hold is reported: a NaN goes as it is, and the rest as undefined. */
export function shareField(encoder: Encoder, component: Component, field: string, report?: Report): Json {
  try {
    return encodeField(encoder, component, field, "replicate");
  } catch (error) {
    report?.(error);
    const notANumber = error instanceof SnapshotError && Number.isNaN(stateOf(component)[field]);
    return notANumber ? { $: "number", value: "NaN" } : null;
  }
}

/** Data whose longest lists can be read only once. */
export type Streamed<T extends Contents> = Omit<T, "entities" | "timers"> & {
  entities: Iterable<EntityRecord>;
  timers: Iterable<TimerRecord>;
};

function gathered<T extends Contents>(data: Streamed<T>): T {
  return { ...data, entities: [...data.entities], timers: [...data.timers] } as T;
}

/** Writes entities and what they have under way. For a replica, only what runs on replicas is under way. */
export class ContentsWriter {
  readonly lostListeners: LostListener[] = [];
  readonly #encoder: Encoder;
  readonly #shapes: Shape[] = [];
  readonly #shapesByKey = new Map<string, number[]>();
  readonly #tagSets: string[][] = [];
  readonly #tagSetIndices = new Map<ReadonlySet<string> | string, number>();
  readonly #world: Simulation;
  readonly #purpose: Purpose;
  readonly #report: Report | undefined;

  /** With `report`, what cannot be written is reported and left out, as replicas need. Without, it is thrown. */
  constructor(world: Simulation, purpose: Purpose, report?: Report) {
    this.#report = report;
    this.#world = world;
    this.#purpose = purpose;
    this.#encoder = new Encoder(world, purpose, true);
  }

  /** `includes` picks the components whose timers, listeners and updates belong to these entities. */
  write(entities: readonly Entity[], includes?: (owner: Component) => boolean): Contents {
    return gathered(this.stream(entities, includes));
  }

  /** As `write`, but the long lists are made as they are read. Read the parts in order: the last fill up on the way. */
  stream(entities: readonly Entity[], includes: (owner: Component) => boolean = () => true): Streamed<Contents> {
    const wanted = (owner: Component | undefined) =>
      this.#purpose !== "replica" || (owner !== undefined && typeOf(owner).runsOnReplicas === true && includes(owner));
    // Gathering what is under way goes through the whole world.
    const idle = this.#purpose === "replica" && !entities.some(({ components }) => components.some(wanted));
    const updating = idle ? [] : this.#world.updates.components().filter(wanted);
    return {
      entities: this.#entities(entities),
      timers: idle ? [] : this.#timers(wanted),
      listeners: idle ? [] : this.#listeners(wanted),
      updating: updating.map((component) => [component.entity.id, typeOf(component).key]),
      shapes: this.#shapes,
      tagSets: this.#tagSets,
      constants: this.#encoder.constants,
    };
  }

  *#entities(entities: readonly Entity[]): Generator<EntityRecord> {
    for (const entity of entities) yield this.#entity(entity);
  }

  #entity(entity: Entity): EntityRecord {
    const record: EntityRecord = {
      id: entity.id,
      prefab: entity.prefab,
      x: entity.x + 0,
      z: entity.z + 0,
      tags: this.#tagSet(entity.givenTags),
      // A replica draws nothing, and must not be able to foresee the master's draws.
      stream: this.#purpose === "replica" ? [0, 0] : [entity.streamKey, entity.streamPosition],
      components: entity.components.map((component) => this.#component(component)),
    };
    if (entity.name !== undefined) record.name = entity.name;
    if (entity.parent) record.parent = entity.parent.id;
    if (entity.asleep) record.asleep = true;
    return record;
  }

  #component(component: Component): ComponentRecord {
    const fields = fieldsOf(component);
    const record: ComponentRecord = [this.#shape(typeOf(component).key, fields)];
    const [encoder, report] = [this.#encoder, this.#report];
    for (const field of fields) {
      record.push(report ? shareField(encoder, component, field, report) : encodeField(encoder, component, field));
    }
    return record;
  }

  #shape(key: string, fields: string[]): number {
    const candidates = this.#shapesByKey.get(key) ?? [];
    for (const index of candidates) {
      const known = this.#shapes[index]?.fields;
      if (known?.length === fields.length && known.every((field, i) => field === fields[i])) return index;
    }
    const index = this.#shapes.push({ key, fields }) - 1;
    this.#shapesByKey.set(key, [...candidates, index]);
    return index;
  }

  #tagSet(tags: ReadonlySet<string>): number {
    let index = this.#tagSetIndices.get(tags);
    if (index === undefined) {
      const sorted = [...tags].sort();
      const text = JSON.stringify(sorted);
      index = this.#tagSetIndices.get(text) ?? this.#tagSets.push(sorted) - 1;
      this.#tagSetIndices.set(text, index).set(tags, index);
    }
    return index;
  }

  *#timers(wanted: (owner: Component | undefined) => boolean): Generator<TimerRecord> {
    const { timers, routines } = this.#world;
    for (const { entity, owner, work, due, period } of timers.pending().concat(routines.pending())) {
      if (!wanted(owner)) continue;
      const record = this.#work(owner, work) ?? this.#unnamed(`a timer on ${entity}`);
      if (record) yield { entity: entity.id, work: record, due, period };
    }
  }

  #listeners(wanted: (owner: Component | undefined) => boolean): ListenerRecord[] {
    const records: ListenerRecord[] = [];
    for (const source of [this.#world.root, ...this.#world.population.byId.values()]) {
      const byEvent = source.extras?.listeners;
      if (!byEvent) continue;
      for (const event of [...byEvent.keys()].sort()) {
        for (const listener of byEvent.get(event) ?? []) {
          if (!wanted(listener.owner)) continue;
          let work = this.#work(listener.owner, listener.work);
          if (listener.owner) work ??= this.#unnamed(`a listener to "${event}" on ${source}`);
          if (work) records.push({ source: source.id, event, work });
          else this.lostListeners.push({ entity: source.id, event });
        }
      }
    }
    return records;
  }

  #work(owner: Component | undefined, work: Callback): WorkRecord | undefined {
    if (owner) {
      const isMethod = stateOf(owner)[work.name] === work && !Object.hasOwn(owner, work.name);
      if (isMethod) return { entity: owner.entity.id, component: typeOf(owner).key, method: work.name };
      if (this.#purpose === "hash") return undefined;
      const where = `the ${typeOf(owner).key} of ${owner.entity}`;
      const error = new SnapshotError(
        `Cannot save ${where}: its timers and listeners must be its own methods, as in this.after(1, this.ring).`,
      );
      if (!this.#report) throw error;
      this.#report(error);
      return undefined;
    }
    const callback = this.#world.definitions.nameOf(work);
    return callback === undefined ? undefined : { callback };
  }

  #unnamed(what: string): WorkRecord | undefined {
    if (this.#purpose === "save") throw new SnapshotError(`Cannot save ${what}: its function has no name. ${NAME_IT}`);
    return this.#purpose === "hash" ? { callback: "" } : undefined;
  }
}

export function writeSnapshot(world: Simulation, purpose: Purpose, report?: Report): Snapshot {
  return gathered(streamSnapshot(world, purpose, report));
}

/** A snapshot for `jsonPieces`, which takes little memory however large the world. Read it before the world changes. */
export function streamSnapshot(world: Simulation, purpose: Purpose, report?: Report): Streamed<Snapshot> {
  world.assertBetweenTicks(purpose === "hash" ? "hash" : "snapshot");
  if (purpose === "save") world.assertMaster("snapshot");
  const writer = new ContentsWriter(world, purpose, report);
  const forReplica = purpose === "replica";
  return {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    seed: forReplica ? 0 : world.seed,
    roll: world.roll ?? null,
    tick: world.tick,
    paused: world.paused,
    owedTicks: forReplica ? 0 : world.owedTicks,
    nextId: world.population.nextId,
    births: forReplica ? [] : world.births.pairs(),
    weather: world.weather,
    ground: world.ground.patches,
    tuning: overridesOf(world.tuning),
    ...writer.stream([world.root, ...world.population.byId.values()]),
    lostListeners: writer.lostListeners,
  };
}

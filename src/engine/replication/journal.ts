import type { Weather } from "../../rules/weather.js";
import { type Component, typeOf } from "../component.js";
import type { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { EventName } from "../events.js";
import type { Replicator, Simulation } from "../simulation.js";
import { Encoder } from "../snapshot/encoder.js";
import { fieldsOf } from "../snapshot/fields.js";
import { ContentsWriter, type Report, shareField } from "../snapshot/write.js";
import type { Changes } from "./messages.js";
import { EntityShadow } from "./shadow.js";
import { unwire } from "./tripwires.js";

/** Untouched entities that each message compares all the same, in turn, for what no wire sees, such as a `delete`. */
const SPOT_CHECKS = 8;

/** What has happened in a world since it was last asked. It compares only the entities that have been touched. */
export class Journal implements Replicator {
  readonly #world: Simulation;
  readonly #report: Report;
  readonly #encoder: Encoder;
  readonly #shadows = new Map<Entity, EntityShadow>();
  readonly #touched = new Set<Entity>();
  readonly #resyncs = new Set<Component>();
  #unchecked = this.#shadows.keys();
  readonly #events: [Entity, EventName, unknown][] = [];
  #weather: Weather;
  #paused: boolean;

  constructor(world: Simulation, report: Report) {
    this.#world = world;
    this.#report = report;
    this.#encoder = new Encoder(world, "replica", false);
    this.#weather = world.weather;
    this.#paused = world.paused;
    const entities = [world.root, ...world.entities()];
    for (const entity of entities) this.#shadows.set(entity, new EntityShadow(entity, this.#encoder));
    this.#keepRestless(entities);
    world.replicators.push(this);
  }

  touch(entity: Entity): void {
    this.#touched.add(entity);
  }

  forward(entity: Entity, event: EventName, payload: unknown): void {
    this.#events.push([entity, event, payload]);
  }

  resync(component: Component): void {
    this.#resyncs.add(component);
  }

  close(): void {
    const { replicators } = this.#world;
    replicators.splice(replicators.indexOf(this), 1);
    if (replicators.length > 0) return;
    for (const { components } of this.#shadows.values()) components.forEach(unwire);
  }

  /** It never throws: what cannot be sent is reported, and the rest goes. */
  take(): Changes {
    const world = this.#world;
    const changes: Changes = { tick: world.tick };
    if (world.paused !== this.#paused) changes.paused = this.#paused = world.paused;
    if (world.weather !== this.#weather) changes.weather = this.#weather = world.weather;
    this.#pickSpotChecks();
    const entities = [...this.#touched].sort((a, b) => a.id - b.id);
    this.#takeEvents(changes);
    const remade = entities.filter((entity) => this.#compare(entity, changes));
    this.#takeResyncs(changes);
    if (remade.length > 0) this.#describe(remade, changes);
    this.#keepRestless(entities);
    return changes;
  }

  #pickSpotChecks(): void {
    for (let i = 0; i < SPOT_CHECKS; i++) {
      const { value: entity } = this.#unchecked.next();
      if (entity) this.#touched.add(entity);
      else this.#unchecked = this.#shadows.keys();
    }
  }

  /** Forgets all touches, those from reading the state included, but for what must be compared every time. */
  #keepRestless(entities: readonly Entity[]): void {
    this.#touched.clear();
    for (const entity of entities) {
      if (this.#shadows.get(entity)?.followed.some(({ restless }) => restless)) this.#touched.add(entity);
    }
  }

  /** Returns whether the entity is new or has other components, and so must be described in full. */
  #compare(entity: Entity, changes: Changes): boolean {
    const shadow = this.#shadows.get(entity);
    if (!shadow) return entity.isValid;
    const change = shadow.takeChange();
    if (!entity.isValid) {
      // What refers to a removed entity still knows where it was.
      if (change?.at) changes.entities = append(changes.entities, [entity.id, { at: change.at }]);
      changes.removed = append(changes.removed, entity.id);
      this.#shadows.delete(entity);
      return false;
    }
    if (change) changes.entities = append(changes.entities, [entity.id, change]);
    if (shadow.components !== entity.components) return true;
    for (const followed of shadow.followed) {
      const fields = followed.takeChanges(this.#encoder, this.#report);
      if (fields) changes.fields = append(changes.fields, [entity.id, typeOf(followed.component).key, fields]);
    }
    return false;
  }

  #describe(entities: readonly Entity[], changes: Changes): void {
    const known = new Set(entities.flatMap((entity) => this.#shadows.get(entity)?.components ?? []));
    const fresh = new Set(entities.flatMap(({ components }) => components).filter((each) => !known.has(each)));
    changes.added = new ContentsWriter(this.#world, "replica", this.#report).write(entities, (owner) =>
      fresh.has(owner),
    );
    for (const entity of entities) this.#shadows.set(entity, new EntityShadow(entity, this.#encoder));
  }

  #takeResyncs(changes: Changes): void {
    for (const component of this.#resyncs) {
      if (!component.attached) continue;
      const fields = fieldsOf(component).map((field) => [
        field,
        shareField(this.#encoder, component, field, this.#report),
      ]);
      changes.fields = append(changes.fields, [component.entity.id, typeOf(component).key, Object.fromEntries(fields)]);
    }
    this.#resyncs.clear();
  }

  /** An entity that came and went between two messages is unknown to replicas, and so are its events. */
  #takeEvents(changes: Changes): void {
    for (const [entity, event, payload] of this.#events.splice(0)) {
      if (!entity.isValid && !this.#shadows.has(entity)) continue;
      try {
        changes.events = append(changes.events, [entity.id, event, this.#encoder.encode(payload)]);
      } catch (error) {
        const cause = (error as Error).message;
        this.#report(new SnapshotError(`Cannot send "${event}" on ${entity} to replicas: its payload ${cause}`));
      }
    }
  }
}

function append<T>(list: T[] | undefined, item: T): T[] {
  const longer = list ?? [];
  longer.push(item);
  return longer;
}

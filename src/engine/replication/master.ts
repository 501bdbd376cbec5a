import type { Weather } from "../../rules/weather.js";
import { whole } from "../checks.js";
import { type Component, typeOf } from "../component.js";
import type { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { EventName, Subscription } from "../events.js";
import type { Replicator, Simulation } from "../simulation.js";
import { Encoder } from "../snapshot/encoder.js";
import { ContentsWriter, writeSnapshot } from "../snapshot/write.js";
import type { Changes, EventRecord, MasterTransport } from "./messages.js";
import { ComponentShadow, EntityShadow } from "./shadow.js";

export interface MasterOptions {
  /** Ticks between messages. The default is 1. */
  readonly every?: number;
}

/**
 * Keeps replicas in step with a world. Each message compares every entity with what was last sent, so that no
 * change can be missed, however it was made; that takes time in proportion to the size of the world.
 */
export class Master {
  readonly #world: Simulation;
  readonly #encoder: Encoder;
  readonly #transports = new Set<MasterTransport>();
  readonly #shadows = new Map<number, EntityShadow>();
  readonly #resyncs = new Set<Component>();
  readonly #ticks: Subscription;
  #events: [Entity, EventName, unknown][] = [];
  #weather: Weather;
  #paused: boolean;

  readonly #replicator: Replicator = {
    forward: (entity, event, payload) => {
      if (this.#transports.size > 0) this.#events.push([entity, event, payload]);
    },
    touch: () => {},
    resync: (component) => {
      if (this.#transports.size > 0) this.#resyncs.add(component);
    },
  };

  constructor(world: Simulation, options: MasterOptions = {}) {
    world.assertMaster("new Master");
    const every = whole("The ticks between messages", options.every ?? 1, 1);
    this.#world = world;
    this.#encoder = new Encoder(world, "replica", false);
    this.#weather = world.weather;
    this.#paused = world.paused;
    world.replicators.push(this.#replicator);
    this.#ticks = world.onTick((tick) => {
      if (tick % every === 0 && this.#transports.size > 0) this.flush();
    });
  }

  /** Sends a replica the world as it is, and then its changes until the subscription is closed. */
  connect(transport: MasterTransport): Subscription {
    this.flush();
    transport.send({ snapshot: writeSnapshot(this.#world, "replica") });
    this.#transports.add(transport);
    return { close: () => this.#transports.delete(transport) };
  }

  /** Sends what has changed now, without waiting for a tick: after pausing, for one. */
  flush(): void {
    this.#world.assertBetweenTicks("flush");
    const changes = this.#takeChanges();
    for (const transport of [...this.#transports]) transport.send(changes);
  }

  close(): void {
    const { replicators } = this.#world;
    if (replicators.includes(this.#replicator)) replicators.splice(replicators.indexOf(this.#replicator), 1);
    this.#ticks.close();
    this.#transports.clear();
  }

  #takeChanges(): Changes {
    const world = this.#world;
    const changes: Changes = { tick: world.tick };
    if (world.paused !== this.#paused) changes.paused = this.#paused = world.paused;
    if (world.weather !== this.#weather) changes.weather = this.#weather = world.weather;
    const events = this.#takeEvents();
    this.#compareEntities(changes);
    if (events.length > 0) changes.events = events;
    for (const [id, { entity }] of this.#shadows) {
      if (entity.isValid) continue;
      this.#shadows.delete(id);
      changes.removed = append(changes.removed, id);
    }
    return changes;
  }

  #compareEntities(changes: Changes): void {
    const added: Entity[] = [];
    const known = new Set<Component>();
    for (const entity of [this.#world.root, ...this.#world.population.byId.values()]) {
      const shadow = this.#shadows.get(entity.id);
      const change = shadow?.takeChange();
      if (change) changes.entities = append(changes.entities, [entity.id, change]);
      if (shadow?.components === entity.components) {
        for (const followed of shadow.followed) this.#compareFields(changes, followed, false);
        continue;
      }
      added.push(entity);
      for (const component of shadow?.components ?? []) known.add(component);
      this.#shadows.set(entity.id, new EntityShadow(entity, this.#encoder));
    }
    for (const component of this.#resyncs) {
      if (component.attached) this.#compareFields(changes, new ComponentShadow(component, this.#encoder), true);
    }
    this.#resyncs.clear();
    if (added.length === 0 || this.#transports.size === 0) return;
    const fresh = new Set(added.flatMap((entity) => entity.components).filter((component) => !known.has(component)));
    changes.added = new ContentsWriter(this.#world, "replica").write(added, (owner) => fresh.has(owner));
  }

  #compareFields(changes: Changes, shadow: ComponentShadow, whole: boolean): void {
    const fields = shadow.takeChanges(this.#encoder, whole);
    const { component } = shadow;
    if (fields) changes.fields = append(changes.fields, [component.entity.id, typeOf(component).key, fields]);
  }

  /** An entity that came and went between two messages is unknown to replicas, and so are its events. */
  #takeEvents(): EventRecord[] {
    const events = this.#events.filter(([entity]) => entity.isValid || this.#shadows.has(entity.id));
    this.#events = [];
    return events.map(([entity, event, payload]) => {
      try {
        return [entity.id, event, this.#encoder.encode(payload)];
      } catch (error) {
        throw new SnapshotError(
          `Cannot send "${event}" on ${entity} to replicas: its payload ${(error as Error).message}`,
        );
      }
    });
  }
}

function append<T>(list: T[] | undefined, item: T): T[] {
  const longer = list ?? [];
  longer.push(item);
  return longer;
}

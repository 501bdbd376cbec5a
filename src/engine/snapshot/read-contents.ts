import { addTimer, Component, type ComponentType } from "../component.js";
import { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { Callback } from "../events.js";
import { extrasOf, link } from "../extras.js";
import { Listener, type ListenerWork } from "../listeners.js";
import { detach } from "../removal.js";
import type { Simulation } from "../simulation.js";
import { TimerEntry, type TimerWork } from "../timers/timer.js";
import { Decoder } from "./decoder.js";
import { expectList, expectNumber, expectTable, expectText, expectWhole } from "./expect.js";
import { type Accessor, accessorOf, isAssignable, stateOf } from "./fields.js";
import { type ComponentRecord, type Contents, type EntityRecord, MOST_ENTITIES, type WorkRecord } from "./format.js";
import type { Report } from "./write.js";

interface ReadShape {
  readonly type: ComponentType;
  readonly fields: readonly string[];
  /** Only of a new, built-in component is it known that each field must keep the kind of value that it has. */
  readonly keepsKinds: boolean;
  /** For each field, once the first component of this shape has shown that all may be assigned. */
  accessors?: readonly (Accessor | undefined)[];
}

/** Words and flags may also be each other, or unset. */
function isOfKind(value: unknown, initial: unknown): boolean {
  if (initial === undefined || typeof initial === "function") return true;
  if (typeof initial === "number") return typeof value === "number";
  if (typeof initial !== "object")
    return value === undefined || typeof value === "string" || typeof value === "boolean";
  return typeof value === "object" && value?.constructor === initial?.constructor;
}

/** Puts entities, and what they have under way, into a world. */
export class ContentsReader {
  readonly decoder: Decoder;
  readonly #shapes: ReadShape[];
  readonly #tagSets: ReadonlySet<string>[];
  readonly #world: Simulation;
  readonly #contents: Contents;
  readonly #report: Report | undefined;

  /** With `report`, a setter that throws does not stop the reading. */
  constructor(world: Simulation, contents: Contents, report?: Report) {
    this.#report = report;
    this.#world = world;
    this.#contents = contents;
    if (expectList("entities", contents.entities).length > MOST_ENTITIES) {
      throw new SnapshotError(`it has over ${MOST_ENTITIES} entities.`);
    }
    this.decoder = new Decoder(world, expectList("constants", contents.constants));
    this.#tagSets = expectList("tagSets", contents.tagSets).map(
      (tags) => new Set(expectList("a tag set", tags).map((tag) => expectText("a tag", tag))),
    );
    this.#shapes = expectList("shapes", contents.shapes).map((shape) => {
      const type = world.definitions.component(expectText("a shape's key", expectTable("a shape", shape).key));
      if (!type)
        throw new SnapshotError(
          `it needs the component "${shape.key}". Pass it in the \`components\` option, or its kit in \`kits\`.`,
        );
      return {
        type,
        fields: expectList("a shape's fields", shape.fields),
        keepsKinds: world.isMaster && world.definitions.isBuiltIn(type),
      };
    });
  }

  /**
   * A record of an entity that the world has already adds the components that it lacks and drops those that the
   * record lacks. Returns the entities that are new.
   */
  read(): Entity[] {
    const world = this.#world;
    const contents = this.#contents;
    const added: Entity[] = [];
    // Every entity and component must exist before any field can refer to one.
    const unfilled: [Component, ComponentRecord][] = [];
    let previousId = -1;
    for (const record of contents.entities) {
      previousId = expectWhole("an entity's id, in rising order,", expectTable("an entity", record).id, previousId + 1);
      let entity = world.entity(record.id);
      if (!entity) {
        entity = this.#create(record);
        added.push(entity);
      }
      this.#describe(entity, record);
      this.#equip(entity, expectList("an entity's components", record.components), unfilled);
    }
    for (const { id, parent } of contents.entities) if (parent !== undefined) this.#adopt(id, parent);
    for (const [component, record] of unfilled) this.#fill(component, record);
    this.#resumeWork();
    return added;
  }

  #create({ id, prefab, x, z, tags }: EntityRecord): Entity {
    const name = expectText("a prefab", prefab);
    const entity = new Entity(this.#world, id, name, expectNumber("x", x), expectNumber("z", z), this.#tagSet(tags));
    this.#world.population.add(entity);
    return entity;
  }

  #describe(entity: Entity, record: EntityRecord): void {
    entity.givenTags = this.#tagSet(record.tags);
    entity.streamKey = expectNumber("a stream's key", expectList("a stream", record.stream)[0]) | 0;
    entity.streamPosition = expectNumber("a stream's position", record.stream[1]) | 0;
    if (record.name !== undefined) this.#world.population.setName(entity, expectText("a name", record.name));
    if (record.asleep) extrasOf(entity).asleep = true;
  }

  #equip(entity: Entity, records: ComponentRecord[], unfilled: [Component, ComponentRecord][]): void {
    let kept = 0;
    for (const component of entity.components) {
      const record = records[kept];
      if (record && component.constructor === this.#shape(record).type)
        unfilled.push([component, records[kept++] as ComponentRecord]);
      else detach(component);
    }
    for (let i = kept; i < records.length; i++) {
      const record = records[i] as ComponentRecord;
      const { type } = this.#shape(record);
      if (entity.layout.types.includes(type)) throw new SnapshotError(`${entity} has two of ${type.key}.`);
      unfilled.push([entity.attach(type), record]);
    }
  }

  #adopt(childId: number, parentId: number): void {
    const [child, parent] = [this.decoder.entity(childId), this.decoder.entity(parentId)];
    for (let above: Entity | undefined = parent; above; above = above.parent) {
      if (above === child) throw new SnapshotError(`${child} is its own ancestor.`);
    }
    link(child, parent);
  }

  #fill(component: Component, record: ComponentRecord): void {
    const shape = this.#shape(record);
    const { type, fields } = shape;
    shape.accessors ??= fields.map((field) => {
      if (isAssignable(component, expectText("a field's name", field))) return accessorOf(component, field);
      throw new SnapshotError(`"${field}" is not a field of ${type.key}.`);
    });
    if (record.length !== fields.length + 1)
      throw new SnapshotError(`the ${type.key} of ${component.entity} is cut short.`);
    const state = stateOf(component);
    if (!this.#world.isMaster) {
      for (const field of Object.keys(state))
        if (field !== "entity" && !fields.includes(field)) state[field] = undefined;
    }
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i] as string;
      const value = this.decoder.decode(record[i + 1]);
      const accessor = shape.accessors[i];
      const initial = accessor ? accessor.get.call(component) : state[field];
      if (initial === value && value !== 0 && value !== undefined) continue;
      if (shape.keepsKinds && !isOfKind(value, initial)) {
        throw new SnapshotError(`${type.key}.${field} of ${component.entity} holds the wrong kind of value.`);
      }
      try {
        if (accessor) accessor.set.call(component, value);
        else state[field] = value;
      } catch (error) {
        if (!this.#report) throw error;
        this.#report(error);
      }
    }
  }

  #resumeWork(): void {
    const { decoder } = this;
    const world = this.#world;
    const contents = this.#contents;
    for (const record of expectList("timers", contents.timers)) {
      const entity = decoder.entity(expectTable("a timer", record).entity);
      const [owner, work] = this.#work(record.work);
      // A replica may have run past the tick on which the master set the timer.
      const due = world.isMaster ? record.due : Math.max(record.due, world.tick + 1);
      expectWhole("a timer's due tick", due, world.tick + 1);
      if (expectNumber("a timer's period", record.period) < 0) throw new SnapshotError("a timer's period is negative.");
      if (owner?.entity === entity) addTimer(owner, work as TimerWork, due, record.period);
      else world.timers.add(new TimerEntry(entity, owner, work as TimerWork, due, record.period));
    }
    for (const record of expectList("listeners", contents.listeners)) {
      const source = decoder.entity(expectTable("a listener", record).source);
      const [owner, work] = this.#work(record.work);
      new Listener(source, expectText("an event", record.event), owner, work as ListenerWork);
    }
    for (const record of expectList("updating", contents.updating)) {
      world.updates.start(decoder.component(decoder.entity(expectList("an update", record)[0]), record[1]));
    }
  }

  #work(record: WorkRecord): [owner: Component | undefined, work: Callback] {
    if ("callback" in expectTable("a timer's or listener's work", record)) {
      return [undefined, this.decoder.callback((record as { callback: string }).callback)];
    }
    const { entity, component, method } = record as Exclude<WorkRecord, { callback: string }>;
    const owner = this.decoder.component(this.decoder.entity(entity), component);
    const work = expectText("a method", method) in Component.prototype ? undefined : stateOf(owner)[method];
    if (typeof work !== "function") throw new SnapshotError(`${component} has no method "${method}".`);
    return [owner, work as Callback];
  }

  #tagSet(index: number): ReadonlySet<string> {
    const tags = this.#tagSets[expectWhole("an entity's tags", index)];
    if (!tags) throw new SnapshotError("an entity has an unknown tag set.");
    return tags;
  }

  #shape(record: ComponentRecord): ReadShape {
    const shape = this.#shapes[expectWhole("a component's shape", expectList("a component", record)[0])];
    if (!shape) throw new SnapshotError("a component has an unknown shape.");
    return shape;
  }
}

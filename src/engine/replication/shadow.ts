import { type Component, typeOf } from "../component.js";
import type { Entity } from "../entity.js";
import type { Encoder } from "../snapshot/encoder.js";
import { fieldsOf, stateOf } from "../snapshot/fields.js";
import type { Json } from "../snapshot/format.js";
import { type Report, shareField } from "../snapshot/write.js";
import type { EntityChange } from "./messages.js";
import { isFixed, wire } from "./tripwires.js";

/** The last value sent of a field that can change in place. */
class Text {
  constructor(readonly json: string) {}
}

const UNSENT = Symbol("unsent");

/** A getter that throws is read again, and reported, when the field is encoded. */
function read(component: Component, field: string): unknown {
  try {
    return stateOf(component)[field];
  } catch {
    return {};
  }
}

/** A component's state as replicas last heard it. */
export class ComponentShadow {
  #fields: string[] = [];
  #values: unknown[] = [];
  #wired = false;

  constructor(
    readonly component: Component,
    encoder: Encoder,
  ) {
    this.takeChanges(encoder);
    this.#wired = wire(component);
  }

  /** Whether it may change with nothing to tell of it. A user may keep hold of a list that is in their own component. */
  get restless(): boolean {
    const { component } = this;
    if (!this.#wired) return true;
    return (
      this.#values.some((value) => value instanceof Text) && !component.world.definitions.isBuiltIn(typeOf(component))
    );
  }

  /** The fields that differ from the last call. */
  takeChanges(encoder: Encoder, report?: Report): Record<string, Json> | undefined {
    const { component } = this;
    let changes = this.#takeLostFields();
    for (let i = 0; i < this.#fields.length; i++) {
      const field = this.#fields[i] as string;
      const value = read(component, field);
      const last = this.#values[i];
      if (Object.is(value, last)) continue;
      const faults: unknown[] = [];
      const encoded = shareField(encoder, component, field, (error) => faults.push(error));
      const text = isFixed(value) ? undefined : new Text(JSON.stringify(encoded));
      this.#values[i] = text ?? value;
      if (text && last instanceof Text && text.json === last.json) continue;
      for (const fault of faults) report?.(fault);
      changes ??= {};
      changes[field] = encoded;
    }
    return changes;
  }

  /** Catches up with fields that have been added or deleted. */
  #takeLostFields(): Record<string, Json> | undefined {
    const [known, values] = [this.#fields, this.#values];
    const fields = fieldsOf(this.component);
    if (fields.length === known.length && fields.every((field, i) => field === known[i])) return undefined;
    this.#fields = fields;
    this.#values = fields.map((field) => (known.includes(field) ? values[known.indexOf(field)] : UNSENT));
    this.#wired = false;
    const lost = known.filter((field) => !fields.includes(field));
    return lost.length > 0 ? Object.fromEntries(lost.map((field) => [field, null])) : undefined;
  }
}

/** An entity as replicas last heard of it. */
export class EntityShadow {
  readonly components: readonly Component[];
  /** Those that replicas follow field by field. */
  readonly followed: readonly ComponentShadow[];
  #x: number;
  #z: number;
  #tags: ReadonlySet<string>;
  #name: string | undefined;
  #parent: Entity | undefined;
  #asleep: boolean;

  constructor(
    readonly entity: Entity,
    encoder: Encoder,
  ) {
    this.components = entity.components;
    this.followed = entity.components
      .filter((component) => !typeOf(component).runsOnReplicas)
      .map((component) => new ComponentShadow(component, encoder));
    this.#x = entity.x;
    this.#z = entity.z;
    this.#tags = entity.givenTags;
    this.#name = entity.name;
    this.#parent = entity.parent;
    this.#asleep = entity.asleep;
  }

  takeChange(): EntityChange | undefined {
    const { x, z, givenTags, name, parent, asleep } = this.entity;
    let change: EntityChange | undefined;
    if (x !== this.#x || z !== this.#z) change = { at: [x, z] };
    if (givenTags !== this.#tags) change = { ...change, tags: [...givenTags] };
    if (name !== this.#name) change = { ...change, name: name ?? null };
    if (parent !== this.#parent) change = { ...change, parent: parent?.id ?? null };
    if (asleep !== this.#asleep) change = { ...change, asleep };
    this.#x = x;
    this.#z = z;
    this.#tags = givenTags;
    this.#name = name;
    this.#parent = parent;
    this.#asleep = asleep;
    return change;
  }
}

import { type Component, typeOf } from "../component.js";
import { Entity } from "../entity.js";
import type { Encoder } from "../snapshot/encoder.js";
import { fieldsOf, stateOf } from "../snapshot/fields.js";
import type { Json } from "../snapshot/format.js";
import { encodeField } from "../snapshot/write.js";
import type { EntityChange } from "./messages.js";

/** The last value sent of a field that can change in place. */
class Text {
  constructor(readonly json: string) {}
}

/** A component's state as replicas last heard it. */
export class ComponentShadow {
  readonly #fields: string[];
  readonly #values: unknown[] = [];

  constructor(
    readonly component: Component,
    encoder: Encoder,
  ) {
    this.#fields = fieldsOf(component);
    this.takeChanges(encoder, false);
  }

  /** The fields that differ from the last call, or all of them if `whole`. */
  takeChanges(encoder: Encoder, whole: boolean): Record<string, Json> | undefined {
    const state = stateOf(this.component);
    let changes: Record<string, Json> | undefined;
    for (let i = 0; i < this.#fields.length; i++) {
      const field = this.#fields[i] as string;
      const value = state[field];
      const last = this.#values[i];
      if (Object.is(value, last) && !whole) continue;
      const encoded = encodeField(encoder, this.component, field);
      const mutable = typeof value === "object" && !Object.isFrozen(value) && !(value instanceof Entity);
      const text = mutable ? new Text(JSON.stringify(encoded)) : undefined;
      this.#values[i] = text ?? value;
      if (text && last instanceof Text && text.json === last.json && !whole) continue;
      changes ??= {};
      changes[field] = encoded;
    }
    return changes;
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

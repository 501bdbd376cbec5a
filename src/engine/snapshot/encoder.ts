import { Component, typeOf } from "../component.js";
import { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { Callback } from "../events.js";
import type { Simulation } from "../simulation.js";
import { DEEPEST_STATE, type Json } from "./format.js";

/** A `save` refuses what it could not restore. A `hash` and a `replica` have no use for callbacks that lack a name. */
export type Purpose = "save" | "hash" | "replica";

export const NAME_IT = "Give it a name in the world's `callbacks` option, so that it can come back after a restore.";

function isDeeplyFrozen(value: unknown, depth = 0): boolean {
  if (typeof value === "function") return false;
  if (typeof value !== "object" || value === null) return true;
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return (
    plain &&
    depth < DEEPEST_STATE &&
    Object.isFrozen(value) &&
    Object.values(value).every((part) => isDeeplyFrozen(part, depth + 1))
  );
}

/**
 * Turns state into JSON. `undefined` becomes null; what else JSON lacks becomes an object whose `$` says what
 * it is. Errors say what is wrong with the value, and leave it to the caller to say where it was.
 */
export class Encoder {
  readonly constants: Json[] = [];
  readonly #constantByValue = new Map<object, Json>();
  readonly #constantByText = new Map<string, number>();
  readonly #world: Simulation;
  readonly #purpose: Purpose;
  readonly #sharing: boolean;

  /** Without `sharing`, frozen values are written out in place. */
  constructor(world: Simulation, purpose: Purpose, sharing: boolean) {
    this.#world = world;
    this.#purpose = purpose;
    this.#sharing = sharing;
  }

  encode(value: unknown, depth = 0): Json {
    switch (typeof value) {
      case "undefined":
        return null;
      case "boolean":
      case "string":
        return value;
      case "number":
        return Number.isFinite(value) && !Object.is(value, -0) ? value : this.#oddNumber(value);
      case "bigint":
        return { $: "bigint", value: String(value) };
      case "function":
        return this.#callback(value as Callback);
      case "object":
        return value === null ? { $: "null" } : this.#object(value, depth);
      default:
        throw new SnapshotError(`holds a ${typeof value}, which cannot be saved.`);
    }
  }

  #oddNumber(value: number): Json {
    if (Number.isNaN(value)) throw new SnapshotError("is NaN.");
    return { $: "number", value: value === 0 ? "-0" : String(value) };
  }

  #callback(callback: Callback): Json {
    if (this.#purpose === "replica") return null;
    const name = this.#world.definitions.nameOf(callback);
    if (name === undefined && this.#purpose === "save") throw new SnapshotError(`holds a function. ${NAME_IT}`);
    return { $: "callback", name: name ?? "" };
  }

  #object(value: object, depth: number): Json {
    if (depth > DEEPEST_STATE) throw new SnapshotError(`refers to itself, or is nested over ${DEEPEST_STATE} deep.`);
    if (value instanceof Entity) return this.#entity(value);
    if (value instanceof Component) {
      if (!value.attached) throw new SnapshotError(`holds a ${typeOf(value).key} that has been removed.`);
      return { $: "component", entity: this.#entity(value.entity), key: typeOf(value).key };
    }
    const known = this.#constantByValue.get(value);
    if (known) return known;
    if (this.#sharing && depth === 0 && isDeeplyFrozen(value)) return this.#constant(value);
    return this.#collection(value, depth);
  }

  #entity(entity: Entity): Json {
    if (entity.world !== this.#world) throw new SnapshotError(`holds ${entity} of another world.`);
    const { id, prefab, x, z } = entity;
    return entity.isValid ? { $: "entity", id } : { $: "entity", id, prefab, x: x + 0, z: z + 0 };
  }

  /** Equal constants share an index, whether or not they are one object, so that the hash cannot tell. */
  #constant(value: object): Json {
    const encoded = new Encoder(this.#world, this.#purpose, false).encode(value);
    const text = JSON.stringify(encoded);
    const index = this.#constantByText.get(text) ?? this.constants.push(encoded) - 1;
    const reference = { $: "constant", index };
    this.#constantByText.set(text, index);
    this.#constantByValue.set(value, reference);
    return reference;
  }

  #collection(value: object, depth: number): Json {
    const encode = (part: unknown) => this.encode(part, depth + 1);
    if (Array.isArray(value)) return Array.from(value, encode);
    if (value instanceof Set) return { $: "set", items: Array.from(value, encode) };
    if (value instanceof Map) return { $: "map", items: Array.from(value, (pair) => pair.map(encode)) };
    const prototype = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype && prototype !== null) {
      const kind = prototype.constructor?.name ?? "class";
      throw new SnapshotError(`holds an instance of ${kind}. Keep state as plain data, and caches in #private fields.`);
    }
    const items = Object.entries(value).map(([key, part]): [string, Json] => [key, encode(part)]);
    return "$" in value || Object.hasOwn(value, "__proto__") ? { $: "object", items } : Object.fromEntries(items);
  }
}

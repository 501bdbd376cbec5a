import { deepFreeze } from "../../rules/tuning.js";
import type { Component } from "../component.js";
import { Entity } from "../entity.js";
import { SnapshotError } from "../errors.js";
import type { Callback } from "../events.js";
import { REMOVED } from "../layout.js";
import type { Simulation } from "../simulation.js";
import { expectList, expectNumber, expectText } from "./expect.js";
import { DEEPEST_STATE, type Json } from "./format.js";

const ODD_NUMBERS = new Map([
  ["-0", -0],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
]);
const LONGEST_BIGINT = 10_000;

/** Undoes `Encoder`, and refuses what it could not have written. */
export class Decoder {
  readonly #constants: readonly unknown[] = [];
  readonly #removed = new Map<number, Entity>();
  readonly #world: Simulation;

  constructor(world: Simulation, constants: readonly Json[]) {
    this.#world = world;
    this.#constants = constants.map((constant) => deepFreeze(this.#plain(constant)));
  }

  decode(value: Json | undefined, depth = 0): unknown {
    if (typeof value === "number") return expectNumber("a value", value);
    if (typeof value !== "object" || value === null) return value ?? undefined;
    if (depth > DEEPEST_STATE) throw new SnapshotError(`a value is nested over ${DEEPEST_STATE} deep.`);
    if (Array.isArray(value)) return value.map((part) => this.decode(part, depth + 1));
    if (value.$ !== undefined) return this.#special(value, depth);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, this.decode(part, depth + 1)]));
  }

  entity(id: unknown): Entity {
    const entity = this.#world.entity(expectNumber("an entity's id", id));
    if (!entity) throw new SnapshotError(`it refers to entity #${id}, which is not in it.`);
    return entity;
  }

  component(entity: Entity, key: unknown): Component {
    const type = this.#world.definitions.component(expectText("a component's key", key));
    const component = type && entity.find(type);
    if (!component) throw new SnapshotError(`it refers to the ${key} of ${entity}, which is not in it.`);
    return component;
  }

  callback(name: unknown): Callback {
    const callback = this.#world.definitions.callback(expectText("a callback's name", name));
    if (callback) return callback;
    throw new SnapshotError(`it needs the callback "${name}". Pass it in the \`callbacks\` option.`);
  }

  /** Freezing a constant must not reach into the world. */
  #plain(constant: Json): unknown {
    if (/"\$":"(entity|component)"/.test(JSON.stringify(constant)))
      throw new SnapshotError("a constant holds an entity.");
    return this.decode(constant);
  }

  #special(value: { [key: string]: Json }, depth: number): unknown {
    const items = () =>
      expectList("a collection's items", value.items as Json[]).map((item) => this.decode(item, depth));
    const pairs = () => items().map((pair) => expectList("a pair", pair as [PropertyKey, unknown]));
    switch (value.$) {
      case "constant":
        return this.#constants[expectNumber("a constant's index", value.index)] ?? this.#unknown("constant");
      case "entity":
        return value.prefab === undefined ? this.entity(value.id) : this.#removedEntity(value);
      case "component":
        return this.component(this.entity((value.entity as { id?: Json } | null)?.id), value.key);
      case "callback":
        return this.callback(value.name);
      case "null":
        return null;
      case "number":
        if (value.value === "NaN" && !this.#world.isMaster) return Number.NaN;
        return ODD_NUMBERS.get(expectText("a number", value.value)) ?? this.#unknown("number");
      case "bigint":
        return BigInt(expectText("a bigint", value.value).slice(0, LONGEST_BIGINT));
      case "set":
        return new Set(expectList("a set's items", value.items as Json[]).map((item) => this.decode(item, depth + 1)));
      case "map":
        return new Map(pairs());
      case "object":
        return Object.fromEntries(pairs());
      default:
        return this.#unknown("kind of value");
    }
  }

  /** A replica may still have the entity, if its removal is in the same message. */
  #removedEntity(value: { [key: string]: Json }): Entity {
    const id = expectNumber("an entity's id", value.id);
    let entity = this.#world.entity(id) ?? this.#removed.get(id);
    if (!entity) {
      const [x, z] = [expectNumber("x", value.x), expectNumber("z", value.z)];
      entity = new Entity(this.#world, id, expectText("a prefab", value.prefab), x, z, new Set());
      entity.layout = REMOVED;
      this.#removed.set(id, entity);
    }
    return entity;
  }

  #unknown(what: string): never {
    throw new SnapshotError(`it has an unknown ${what}.`);
  }
}

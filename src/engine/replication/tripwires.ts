/**
 * Makes a component tell its world when it may have changed, so that a master need not look at it until then.
 * Wires are laid on single components, and only while replicas are connected: no other world pays for them.
 */
import { Component, typeOf } from "../component.js";
import { Entity } from "../entity.js";
import { settersOf, stateOf } from "../snapshot/fields.js";
import { DEEPEST_STATE } from "../snapshot/format.js";

/** Under this key, a wired component keeps the values of its plain fields. */
const VALUES = Symbol("values");
/** Reading these is no step toward changing anything. */
const HARMLESS: ReadonlySet<PropertyKey> = new Set(["constructor", "derivedTags", "world", "inst"]);

type Wired = Component & { [VALUES]: Record<string, unknown> };

const fixedObjects = new WeakSet<object>();
const fieldWires = new Map<string, PropertyDescriptor>();
const wiredPrototypes = new WeakMap<object, object>();

/** Whether a value can be changed only by putting another in its place. */
export function isFixed(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (value instanceof Entity || value instanceof Component || fixedObjects.has(value)) return true;
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (!plain || !Object.isFrozen(value) || depth > DEEPEST_STATE) return false;
  if (!Object.values(value).every((part) => isFixed(part, depth + 1))) return false;
  fixedObjects.add(value);
  return true;
}

function trip({ entity }: Component): void {
  entity.world.touch(entity);
}

/** Whoever reads a list or a table may be about to change it. */
function fieldWire(field: string): PropertyDescriptor {
  const wire = fieldWires.get(field) ?? {
    get(this: Wired) {
      const value = this[VALUES][field];
      if (!isFixed(value)) trip(this);
      return value;
    },
    set(this: Wired, value: unknown) {
      this[VALUES][field] = value;
      trip(this);
    },
  };
  fieldWires.set(field, wire);
  return wire;
}

/** Stands between a component and its class. It sees setters and new fields, and the calls that may change `#private` state. */
function wiredPrototype(prototype: object): object {
  let wired = wiredPrototypes.get(prototype);
  if (wired) return wired;
  const handler: ProxyHandler<object> = {
    set(_, key, value, component) {
      trip(component);
      return Reflect.set(prototype, key, value, component);
    },
  };
  if (settersOf(prototype).length > 0) {
    handler.get = (_, key, component) => {
      const value = Reflect.get(prototype, key, component);
      if (!HARMLESS.has(key) && (typeof value === "function" || !isFixed(value))) trip(component);
      return value;
    };
  }
  wired = new Proxy(Object.create(prototype) as object, handler);
  wiredPrototypes.set(prototype, wired);
  return wired;
}

/** A user's accessor may read from anywhere, so that no wire could tell when its value changes. */
function hasOwnAccessors(component: Component): boolean {
  const { definitions } = component.world;
  for (let type = typeOf(component); type.key !== undefined; type = Object.getPrototypeOf(type)) {
    if (definitions.isBuiltIn(type)) return false;
    if (Object.values(Object.getOwnPropertyDescriptors(type.prototype)).some(({ set }) => set)) return true;
  }
  return settersOf(typeOf(component).prototype).length > 0;
}

/** Returns whether every assignment to the component, and every call that changes it, will now touch its entity. */
export function wire(component: Component): boolean {
  const fields = Object.keys(component).filter((field) => field !== "entity");
  if (Object.hasOwn(component, VALUES)) {
    return fields.every((field) => Object.getOwnPropertyDescriptor(component, field)?.set === fieldWire(field).set);
  }
  const isPlain = (field: string) => {
    const { writable, configurable } = Object.getOwnPropertyDescriptor(component, field) as PropertyDescriptor;
    return writable && configurable;
  };
  if (!Object.isExtensible(component) || !fields.every(isPlain) || hasOwnAccessors(component)) return false;
  const values = Object.fromEntries(fields.map((field) => [field, stateOf(component)[field]]));
  Object.defineProperty(component, VALUES, { value: values, configurable: true });
  for (const field of fields) Object.defineProperty(component, field, fieldWire(field));
  Object.setPrototypeOf(component, wiredPrototype(Object.getPrototypeOf(component)));
  return true;
}

export function unwire(component: Component): void {
  if (!Object.hasOwn(component, VALUES) || !Object.isExtensible(component)) return;
  for (const field of Object.keys((component as Wired)[VALUES])) {
    if (!Object.hasOwn(component, field)) continue;
    Object.defineProperty(component, field, { value: stateOf(component)[field], writable: true });
  }
  Object.setPrototypeOf(component, Object.getPrototypeOf(Object.getPrototypeOf(component)));
  Reflect.deleteProperty(component, VALUES);
}

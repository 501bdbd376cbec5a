import { Component } from "../component.js";

export interface Accessor {
  get(this: Component): unknown;
  set(this: Component, value: unknown): void;
}

const settersByPrototype = new WeakMap<object, readonly string[]>();

/** The accessors with a setter that a component has from this prototype and those behind it. */
export function settersOf(prototype: object): readonly string[] {
  if (prototype === Component.prototype) return [];
  let setters = settersByPrototype.get(prototype);
  if (!setters) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get, set }]) => get && set);
    setters = [...new Set([...settersOf(Object.getPrototypeOf(prototype)), ...own.map(([name]) => name)])];
    settersByPrototype.set(prototype, setters);
  }
  return setters;
}

/** The names of a component's state: its own fields, then its accessors that have a setter. */
export function fieldsOf(component: Component): string[] {
  const own = Object.keys(component).filter((field) => field !== "entity");
  return own.concat(settersOf(Object.getPrototypeOf(component)));
}

/** Whether a name from outside may be assigned: it must not hide a method, a read-only accessor or the entity. */
export function isAssignable(component: Component, field: string): boolean {
  if (field === "entity") return false;
  if (Object.hasOwn(component, field) || !(field in component)) return true;
  return settersOf(Object.getPrototypeOf(component)).includes(field);
}

/** The accessor behind a field, if it has one. Calling that costs a fraction of going by the field's name. */
export function accessorOf(component: Component, field: string): Accessor | undefined {
  let holder: object | null = component;
  while (holder !== null && !Object.hasOwn(holder, field)) holder = Object.getPrototypeOf(holder);
  if (holder === null || holder === component) return undefined;
  const { get, set } = Object.getOwnPropertyDescriptor(holder, field) as PropertyDescriptor;
  return get && set && { get, set };
}

export function stateOf(component: Component): Record<string, unknown> {
  return component as unknown as Record<string, unknown>;
}

import { type Component, type ComponentType, typeOf } from "../component.js";
import type { Entity } from "../entity.js";
import { MasterOnlyError } from "../errors.js";
import { lineageOf } from "../layout.js";
import { type Accessor, accessorOf, settersOf } from "../snapshot/fields.js";

const lockedPrototypes = new WeakMap<ComponentType, object>();

function lockedPrototype(component: Component): object {
  const type = typeOf(component);
  const builtIn = lineageOf(type).find((each) => component.world.definitions.isBuiltIn(each));
  const fields = builtIn && !type.runsOnReplicas ? settersOf(builtIn.prototype) : [];
  if (fields.length === 0) return type.prototype;
  const locked = Object.create(type.prototype);
  for (const field of fields) {
    const accessor: Accessor | undefined = accessorOf(component, field);
    if (!accessor) continue;
    Object.defineProperty(locked, field, {
      get: accessor.get,
      set(this: Component, value: unknown) {
        if (!this.world.loading) throw new MasterOnlyError(`Assigning ${type.key}.${field}`);
        accessor.set.call(this, value);
      },
    });
  }
  return locked;
}

/** Makes the built-in setters of a replica's entity refuse. Reading costs no more, and other worlds are not affected. */
export function lock({ components }: Entity): void {
  for (const component of components) {
    const type = typeOf(component);
    const locked = lockedPrototypes.get(type) ?? lockedPrototype(component);
    lockedPrototypes.set(type, locked);
    Reflect.setPrototypeOf(component, locked);
  }
}

import { type Component, typeOf } from "./component.js";
import { didYouMean } from "./nearest-name.js";
import { fieldsOf, isAssignable, stateOf } from "./snapshot/fields.js";

/** Whether two types are the same, down to `readonly`. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** A callback that may be unset is a field; what is always a function is a method. */
type IsField<C, K extends keyof C> = K extends keyof Component
  ? false
  : C[K] extends (...args: never[]) => unknown
    ? false
    : Same<Pick<C, K>, { -readonly [P in keyof Pick<C, K>]: C[P] }>;

/** Any of the fields of a component that can be assigned. */
export type StartingValues<C> = { [K in keyof C as IsField<C, K> extends true ? K : never]?: C[K] };

/** Assigns the values that the component does not hold already, in their order. */
export function assignValues(component: Component, values: object): void {
  const type = typeOf(component);
  const isBuiltIn = component.world.definitions.isBuiltIn(type);
  const state = stateOf(component);
  for (const [field, value] of Object.entries(values)) {
    // Only of a built-in component is it known that it has all its fields from the start.
    if (!isAssignable(component, field) || (isBuiltIn && !(field in component))) {
      throw new RangeError(`add: "${field}" is not a field of ${type.key}.${didYouMean(field, fieldsOf(component))}`);
    }
    if (!Object.is(state[field], value)) state[field] = value;
  }
}

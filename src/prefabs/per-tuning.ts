import type { Tuning } from "../rules/tuning.js";

/** Works a value out once for each tuning table, so that the entities of a world can share it. */
export function perTuning<T>(make: (tuning: Tuning) => T): (tuning: Tuning) => T {
  const made = new WeakMap<Tuning, T>();
  return (tuning) => {
    if (!made.has(tuning)) made.set(tuning, make(tuning));
    return made.get(tuning) as T;
  };
}

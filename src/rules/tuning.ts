import { FIRE_TUNING } from "./fire-tuning.js";
import { SURVIVAL_TUNING } from "./survival-tuning.js";
import { THING_TUNING } from "./thing-tuning.js";
import { YEAR_TUNING } from "./year-tuning.js";

/** Every figure that the rules use. Times are in seconds unless a name says ticks. */
export type Tuning = Frozen<typeof FIRE_TUNING & typeof SURVIVAL_TUNING & typeof THING_TUNING & typeof YEAR_TUNING>;

/** Any part of the table. A list is replaced whole. */
export type TuningOverrides = Partly<Tuning>;

export type FlameName = keyof Tuning["flames"];

export type Frozen<T> = { readonly [K in keyof T]: Frozen<T[K]> };
export type Partly<T> = T extends readonly unknown[] ? T : { readonly [K in keyof T]?: Partly<T[K]> };

/** Freezes plain data all the way down, so that many entities and worlds can share it. */
export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    for (const part of Object.values(value)) deepFreeze(part);
    Object.freeze(value);
  }
  return value;
}

export const DEFAULT_TUNING: Tuning = deepFreeze({
  ...FIRE_TUNING,
  ...SURVIVAL_TUNING,
  ...THING_TUNING,
  ...YEAR_TUNING,
});

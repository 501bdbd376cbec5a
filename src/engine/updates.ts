import { TICK_LENGTH } from "./clock.js";
import type { Component } from "./component.js";

/**
 * The stages of a tick that follow its timers, in order. A component that asks for `tick` updates gets its
 * first on the next tick; in the other stages, as soon as the stage next runs.
 */
export const UPDATE_STAGES = ["tick", "behaviour", "physics", "frame"] as const;

export type UpdateStage = (typeof UPDATE_STAGES)[number];

interface Entry {
  readonly component: Component;
  readonly firstTick: number;
  active: boolean;
}

/** The components that one stage updates, in the order in which they asked. */
export class UpdateList {
  #entries: Entry[] = [];
  readonly #active = new Map<Component, Entry>();
  /** Stopped since the stage began; restarting one of these must not run it twice in a tick. */
  readonly #stopped = new Set<Component>();
  #runningTick: number | undefined;

  get empty(): boolean {
    return this.#entries.length === 0;
  }

  has(component: Component): boolean {
    return this.#active.has(component);
  }

  start(component: Component, firstTick: number): void {
    if (this.#active.has(component)) return;
    const again = this.#runningTick === firstTick && this.#stopped.has(component);
    const entry = { component, firstTick: again ? firstTick + 1 : firstTick, active: true };
    this.#active.set(component, entry);
    this.#entries.push(entry);
  }

  stop(component: Component): void {
    const entry = this.#active.get(component);
    if (!entry) return;
    entry.active = false;
    this.#active.delete(component);
    if (this.#runningTick !== undefined) this.#stopped.add(component);
  }

  /** An error goes to `errors` and does not hold up the other components. */
  run(tick: number, errors: unknown[]): void {
    const entries = this.#entries;
    if (entries.length === 0) return;
    this.#runningTick = tick;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as Entry;
      if (!entry.active || entry.firstTick > tick) continue;
      try {
        entry.component.onUpdate?.(TICK_LENGTH);
      } catch (error) {
        errors.push(error);
      }
    }
    this.#runningTick = undefined;
    if (this.#stopped.size > 0) this.#stopped.clear();
    if (entries.length > this.#active.size) this.#entries = entries.filter((entry) => entry.active);
  }

  components(): IterableIterator<Component> {
    return this.#active.keys();
  }
}

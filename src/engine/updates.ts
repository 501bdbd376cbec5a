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
  /** It was stopped while the stage ran. Starting it again must not run it twice in a tick. */
  stoppedInRun: boolean;
}

/** The components that one stage updates, in the order in which they asked. */
export class UpdateList {
  /** A stopped entry stays until the stage has next run. */
  readonly entries: Entry[] = [];
  private readonly latest = new Map<Component, Entry>();
  private stopped = 0;
  private runningTick: number | undefined = undefined;

  has(component: Component): boolean {
    return this.latest.get(component)?.active === true;
  }

  start(component: Component, firstTick: number): void {
    const earlier = this.latest.get(component);
    if (earlier?.active === true) return;
    const again = earlier?.stoppedInRun === true && this.runningTick === firstTick;
    const entry = { component, firstTick: again ? firstTick + 1 : firstTick, active: true, stoppedInRun: false };
    this.latest.set(component, entry);
    this.entries.push(entry);
  }

  stop(component: Component): void {
    const entry = this.latest.get(component);
    if (entry === undefined || !entry.active) return;
    entry.active = false;
    entry.stoppedInRun = this.runningTick !== undefined;
    this.stopped++;
  }

  /** An error goes to `errors` and does not hold up the other components. */
  run(tick: number, errors: unknown[]): void {
    const { entries } = this;
    this.runningTick = tick;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as Entry;
      if (!entry.active || entry.firstTick > tick) continue;
      try {
        entry.component.onUpdate?.(TICK_LENGTH);
      } catch (error) {
        errors.push(error);
      }
    }
    this.runningTick = undefined;
    if (this.stopped > 0) this.dropStopped();
  }

  components(): Component[] {
    return this.entries.filter(({ active }) => active).map(({ component }) => component);
  }

  private dropStopped(): void {
    const { entries, latest } = this;
    let kept = 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as Entry;
      if (entry.active) entries[kept++] = entry;
      else if (latest.get(entry.component) === entry) latest.delete(entry.component);
    }
    while (entries.length > kept) entries.pop();
    this.stopped = 0;
  }
}

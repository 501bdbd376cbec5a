import { TICK_LENGTH } from "./clock.js";
import type { Component } from "./component.js";

/**
 * The stages of a tick that follow its timers, in order. A component that asks for `tick` updates gets its
 * first on the next tick; in the other stages, as soon as the stage next runs.
 */
export const UPDATE_STAGES = ["tick", "behaviour", "physics", "frame"] as const;

export type UpdateStage = (typeof UPDATE_STAGES)[number];

/** A component's place in a stage. Its entity lists it too, so that finding it needs no table. */
export interface UpdateEntry {
  readonly component: Component;
  readonly firstTick: number;
  active: boolean;
  /** It was stopped while the stage ran. Starting it again must not run it twice in a tick. */
  stoppedInRun: boolean;
  nextOfEntity: UpdateEntry | undefined;
}

function latestEntryOf(component: Component): UpdateEntry | undefined {
  let entry = component.entity.firstUpdate;
  while (entry !== undefined && entry.component !== component) entry = entry.nextOfEntity;
  return entry;
}

function unlink(entry: UpdateEntry): void {
  const { entity } = entry.component;
  let before = entity.firstUpdate as UpdateEntry;
  if (before === entry) {
    entity.firstUpdate = entry.nextOfEntity;
    return;
  }
  while (before.nextOfEntity !== entry) before = before.nextOfEntity as UpdateEntry;
  before.nextOfEntity = entry.nextOfEntity;
}

/** The components that one stage updates, in the order in which they asked. */
export class UpdateList {
  /** A stopped entry stays until the stage has next run. */
  readonly entries: UpdateEntry[] = [];
  private stopped = 0;
  private runningTick: number | undefined = undefined;

  has(component: Component): boolean {
    return latestEntryOf(component)?.active === true;
  }

  start(component: Component, tick: number): void {
    const earlier = latestEntryOf(component);
    if (earlier?.active === true) return;
    const { entity } = component;
    const firstTick = earlier?.stoppedInRun === true && this.runningTick === tick ? tick + 1 : tick;
    entity.firstUpdate = { component, firstTick, active: true, stoppedInRun: false, nextOfEntity: entity.firstUpdate };
    this.entries.push(entity.firstUpdate);
  }

  stop(component: Component): void {
    const entry = latestEntryOf(component);
    if (entry === undefined || !entry.active) return;
    entry.active = false;
    entry.stoppedInRun = this.runningTick !== undefined;
    this.stopped++;
  }

  /** An error goes to `errors` and does not hold up the other components. */
  run(tick: number, errors: unknown[]): void {
    const { entries } = this;
    if (entries.length === 0) return;
    this.runningTick = tick;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as UpdateEntry;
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
    const { entries } = this;
    let kept = 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i] as UpdateEntry;
      if (entry.active) entries[kept++] = entry;
      else unlink(entry);
    }
    while (entries.length > kept) entries.pop();
    this.stopped = 0;
  }
}

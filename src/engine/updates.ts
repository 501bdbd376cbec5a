import { TICK_LENGTH } from "./clock.js";
import type { Component, ComponentType } from "./component.js";

/**
 * The stages of a tick that follow its timers, in order. A component that asks for `tick` updates gets its
 * first on the next tick; in the other stages, as soon as the stage next runs.
 */
const UPDATE_STAGES = ["tick", "behaviour", "physics", "frame"] as const;

export type UpdateStage = (typeof UPDATE_STAGES)[number];

/** The components that one stage updates, in the order in which they asked. */
class Stage {
  readonly entries = new Map<Component, { readonly component: Component; readonly firstTick: number }>();
  /** Starting one of these again must not run it twice in a tick. */
  readonly #stoppedInRun = new Set<Component>();
  #running = false;

  start(component: Component, tick: number): void {
    this.entries.set(component, { component, firstTick: this.#stoppedInRun.has(component) ? tick + 1 : tick });
  }

  /** Returns whether it was being updated. */
  stop(component: Component): boolean {
    const stopped = this.entries.delete(component);
    if (stopped && this.#running) this.#stoppedInRun.add(component);
    return stopped;
  }

  run(tick: number, errors: unknown[]): void {
    if (this.entries.size === 0) return;
    this.#running = true;
    for (const { component, firstTick } of this.entries.values()) {
      try {
        if (firstTick <= tick) component.onUpdate?.(TICK_LENGTH);
      } catch (error) {
        errors.push(error);
      }
    }
    this.#running = false;
    if (this.#stoppedInRun.size > 0) this.#stoppedInRun.clear();
  }
}

/** The components of a world that are updated on every tick. */
export class Updates {
  readonly #stages = UPDATE_STAGES.map(() => new Stage());
  #count = 0;

  get any(): boolean {
    return this.#count > 0;
  }

  has(component: Component): boolean {
    return this.#stageOf(component).entries.has(component);
  }

  /** In running order. */
  components(): Component[] {
    return this.#stages.flatMap(({ entries }) => [...entries.keys()]);
  }

  start(component: Component): void {
    const stage = this.#stageOf(component);
    if (stage.entries.has(component)) return;
    stage.start(component, component.world.tick + (stage === this.#stages[0] ? 1 : 0));
    this.#count++;
  }

  stop(component: Component): void {
    if (this.any && this.#stageOf(component).stop(component)) this.#count--;
  }

  /** An error goes to `errors` and does not hold up the other components. */
  run(tick: number, errors: unknown[]): void {
    if (this.any) for (const stage of this.#stages) stage.run(tick, errors);
  }

  #stageOf(component: Component): Stage {
    return this.#stages[UPDATE_STAGES.indexOf((component.constructor as ComponentType).stage ?? "tick")] as Stage;
  }
}

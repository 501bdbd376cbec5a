import type { Entity } from "./entity.js";
import type { Listener } from "./listeners.js";

/** What most entities lack, kept apart so that an idle tree does not pay for it. */
export class Extras {
  name: string | undefined = undefined;
  asleep = false;
  removing = false;
  parent: Entity | undefined = undefined;
  /** In order of id. Replaced, never changed. */
  children: readonly Entity[] = [];
  /** Listeners to this entity, by event. */
  listeners: Map<string, readonly Listener[]> | undefined = undefined;
  /** This entity's components' listeners to others. */
  subscriptions: Set<Listener> | undefined = undefined;

  ensureListeners(): Map<string, readonly Listener[]> {
    this.listeners ??= new Map();
    return this.listeners;
  }

  closeListeners(): void {
    if (this.subscriptions) for (const listener of this.subscriptions) listener.close();
    if (this.listeners)
      for (const listeners of this.listeners.values()) for (const listener of listeners) listener.close();
  }

  ensureSubscriptions(): Set<Listener> {
    this.subscriptions ??= new Set();
    return this.subscriptions;
  }
}

import type { Entity } from "./entity.js";
import type { Listener } from "./listeners.js";

const NO_CHILDREN: readonly Entity[] = [];

/** What most entities lack, kept apart so that an idle tree does not pay for it. */
export class Extras {
  name: string | undefined = undefined;
  asleep = false;
  removing = false;
  parent: Entity | undefined = undefined;
  /** In order of id. Replaced, never changed. */
  children: readonly Entity[] = NO_CHILDREN;
  /** Listeners to this entity, by event. */
  listeners: Map<string, readonly Listener[]> | undefined = undefined;
  /** This entity's components' listeners to others. */
  subscriptions: Set<Listener> | undefined = undefined;

  addChild(child: Entity): void {
    const { children } = this;
    let at = children.length;
    while (at > 0 && (children[at - 1] as Entity).id > child.id) at--;
    this.children = children.length === 0 ? [child] : children.toSpliced(at, 0, child);
  }

  dropChild(child: Entity): void {
    const { children } = this;
    this.children = children.length === 1 ? NO_CHILDREN : children.toSpliced(children.indexOf(child), 1);
  }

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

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

  closeListeners(): void {
    if (this.subscriptions) for (const listener of this.subscriptions) listener.close();
    if (this.listeners)
      for (const listeners of this.listeners.values()) for (const listener of listeners) listener.close();
  }
}

export function extrasOf(entity: Entity): Extras {
  entity.extras ??= new Extras();
  return entity.extras;
}

function withChild(children: readonly Entity[], child: Entity): readonly Entity[] {
  if (children.length === 0) return [child];
  return children.toSpliced(children.findLastIndex(({ id }) => id < child.id) + 1, 0, child);
}

function without(children: readonly Entity[], child: Entity): readonly Entity[] {
  return children.length === 1 ? NO_CHILDREN : children.toSpliced(children.indexOf(child), 1);
}

/** `Entity.setParent`, unchecked, and without moving the child. */
export function link(child: Entity, parent: Entity | undefined): void {
  const old = child.extras?.parent;
  if (old === parent) return;
  if (old) extrasOf(old).children = without(old.children, child);
  if (parent) extrasOf(parent).children = withChild(parent.children, child);
  extrasOf(child).parent = parent;
  child.world.touch(child);
}

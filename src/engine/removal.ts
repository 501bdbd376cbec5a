import { type Component, typeOf } from "./component.js";
import type { Entity } from "./entity.js";
import type { Extras } from "./extras.js";
import { NO_COMPONENTS, REMOVED } from "./layout.js";

// Removal runs to its end even if a listener or an `onRemove` throws: each `finally` takes up what is left.

/** `Entity.remove`, unchecked. */
export function discard(entity: Entity): void {
  if (entity.layout === REMOVED || entity.extras?.removing === true) return;
  if (entity.extras === undefined && !entity.isHeard("onremove")) {
    dismantle(entity);
    return;
  }
  const extras = entity.ensureExtras();
  extras.removing = true;
  try {
    entity.dispatch("onremove", undefined);
  } finally {
    discardWithChildren(entity, extras);
  }
}

export function detach(component: Component): void {
  const { entity } = component;
  const { components, layout, world } = entity;
  const type = typeOf(component);
  entity.components = components.toSpliced(components.indexOf(component), 1);
  entity.layout = world.layouts.without(layout, type);
  world.noteComponent(entity, type, false);
  for (let next = entity.firstTimer; next !== undefined; ) {
    const timer = next;
    next = timer.nextOfEntity;
    if (timer.owner === component) timer.cancel();
  }
  const subscriptions = entity.extras?.subscriptions;
  if (subscriptions) for (const listener of subscriptions) if (listener.owner === component) listener.close();
  retire([component], 0);
}

function discardWithChildren(entity: Entity, extras: Extras): void {
  try {
    while (extras.children.length > 0) {
      const child = extras.children[0] as Entity;
      discard(child);
      child.link(undefined);
    }
  } finally {
    if (extras.children.length > 0) discardWithChildren(entity, extras);
    else dismantle(entity);
  }
}

function dismantle(entity: Entity): void {
  const { components, layout, extras, world } = entity;
  if (extras !== undefined) entity.link(undefined);
  entity.layout = REMOVED;
  entity.components = NO_COMPONENTS;
  world.population.remove(entity);
  world.grid.remove(entity, layout);
  while (entity.firstTimer !== undefined) entity.firstTimer.cancel();
  extras?.closeListeners();
  retire(components, 0);
}

function retire(components: readonly Component[], first: number): void {
  let next = first;
  try {
    while (next < components.length) {
      const component = components[next++] as Component;
      const { world, firstUpdate } = component.entity;
      if (firstUpdate !== undefined) world.updatesOf(component).stop(component);
      if (world.isMaster || typeOf(component).runsOnReplicas) component.onRemove?.();
    }
  } finally {
    if (next < components.length) retire(components, next);
  }
}

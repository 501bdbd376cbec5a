import { type Component, typeOf } from "./component.js";
import type { Entity } from "./entity.js";
import { type Extras, extrasOf, link } from "./extras.js";
import { lineageOf, NO_COMPONENTS, REMOVED } from "./layout.js";

// Removal runs to its end even if a listener or an `onRemove` throws: each `finally` takes up what is left.

/** `Entity.remove`, unchecked. */
export function discard(entity: Entity): void {
  if (entity.layout === REMOVED || entity.extras?.removing === true) return;
  const extras = extrasOf(entity);
  extras.removing = true;
  try {
    entity.dispatch("onremove", undefined);
  } finally {
    discardWithChildren(entity, extras);
  }
}

export function detach(component: Component): void {
  const { entity } = component;
  const { components, world } = entity;
  const lineage = lineageOf(typeOf(component));
  entity.components = components.toSpliced(components.indexOf(component), 1);
  entity.layout = entity.components.reduce((layout, kept) => layout.with(typeOf(kept)), world.emptyLayout);
  world.touch(entity);
  world.population.noteComponent(entity, lineage, false);
  // Another of its components may answer to the same types.
  const kept = lineage.filter((type) => entity.has(type));
  if (kept.length > 0) world.population.noteComponent(entity, kept, true);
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
      link(child, undefined);
    }
  } finally {
    if (extras.children.length > 0) discardWithChildren(entity, extras);
    else dismantle(entity);
  }
}

function dismantle(entity: Entity): void {
  const { components, layout, extras, world } = entity;
  if (extras !== undefined) link(entity, undefined);
  entity.layout = REMOVED;
  entity.components = NO_COMPONENTS;
  world.population.remove(entity, layout.kinds);
  while (entity.firstTimer !== undefined) entity.firstTimer.cancel();
  extras?.closeListeners();
  retire(components, 0);
}

function retire(components: readonly Component[], first: number): void {
  let next = first;
  try {
    while (next < components.length) {
      const component = components[next++] as Component;
      const { world } = component.entity;
      world.updates.stop(component);
      if (world.isMaster || typeOf(component).runsOnReplicas) component.onRemove?.();
    }
  } finally {
    if (next < components.length) retire(components, next);
  }
}

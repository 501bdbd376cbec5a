import { TICK_LENGTH } from "../clock.js";
import type { Component } from "../component.js";
import type { Entity } from "../entity.js";
import type { EventName } from "../events.js";
import { extrasOf, link } from "../extras.js";
import { discard } from "../removal.js";
import type { Simulation } from "../simulation.js";
import { Decoder } from "../snapshot/decoder.js";
import { isAssignable, stateOf } from "../snapshot/fields.js";
import { ContentsReader } from "../snapshot/read-contents.js";
import { changedWeather } from "../weather-changes.js";
import type { Changes, EntityChange, FieldChanges } from "./messages.js";

function applyToEntity(entity: Entity, { at, tags, name, parent, asleep }: EntityChange, decoder: Decoder): void {
  if (at) entity.place(at[0], at[1]);
  if (tags) entity.givenTags = new Set(tags);
  if (name !== undefined) entity.world.population.setName(entity, name ?? undefined);
  if (parent !== undefined) link(entity, parent === null ? undefined : decoder.entity(parent));
  if (asleep !== undefined) extrasOf(entity).asleep = asleep;
}

function applyFields([id, key, fields]: FieldChanges, decoder: Decoder): Component {
  const component = decoder.component(decoder.entity(id), key);
  for (const [field, value] of Object.entries(fields)) {
    if (isAssignable(component, field)) stateOf(component)[field] = decoder.decode(value);
  }
  return component;
}

/** Brings a replica to the master's state: first all the state, so that listeners read it, then the events. */
export function applyChanges(world: Simulation, changes: Changes): void {
  const paused = changes.paused ?? world.paused;
  world.paused = false;
  while (world.tick < changes.tick) world.step();
  world.paused = paused;
  if (changes.weather) world.fixedWeather = changedWeather(world.weather, changes.weather);

  const added = changes.added ? new ContentsReader(world, changes.added).read() : [];
  const decoder = new Decoder(world, []);
  for (const [id, change] of changes.entities ?? []) applyToEntity(decoder.entity(id), change, decoder);
  const changed = (changes.fields ?? []).map((fields) => applyFields(fields, decoder));

  for (const entity of added) entity.dispatch("onspawn", undefined);
  for (const component of changed) component.onReplicated?.();
  for (const [id, event, payload] of changes.events ?? []) {
    decoder.entity(id).dispatch(event as EventName, decoder.decode(payload));
  }
  for (const id of changes.removed ?? []) {
    const entity = world.entity(id);
    if (entity) discard(entity);
  }

  // A replica that has run ahead carries a resynced component forward to its own tick.
  const lead = (world.tick - changes.tick) * TICK_LENGTH;
  if (lead === 0) return;
  for (const component of changed) if (world.updates.has(component)) component.onUpdate?.(lead);
}

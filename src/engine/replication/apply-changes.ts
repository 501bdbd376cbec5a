import { TICK_LENGTH } from "../clock.js";
import type { Component } from "../component.js";
import type { Entity } from "../entity.js";
import { attempt, throwGathered } from "../errors.js";
import type { EventName } from "../events.js";
import { extrasOf, link } from "../extras.js";
import { discard } from "../removal.js";
import type { Simulation } from "../simulation.js";
import { Decoder } from "../snapshot/decoder.js";
import { isAssignable, stateOf } from "../snapshot/fields.js";
import { ContentsReader } from "../snapshot/read-contents.js";
import { changedWeather } from "../weather-changes.js";
import type { Changes, EntityChange, FieldChanges } from "./messages.js";
import { lock } from "./read-only.js";

function applyToEntity(entity: Entity, { at, tags, name, parent, asleep }: EntityChange, decoder: Decoder): void {
  if (at) entity.place(at[0], at[1]);
  if (tags) entity.givenTags = new Set(tags);
  if (name !== undefined) entity.world.population.setName(entity, name ?? undefined);
  if (parent !== undefined) link(entity, parent === null ? undefined : decoder.entity(parent));
  if (asleep !== undefined) extrasOf(entity).asleep = asleep;
}

function applyFields([id, key, fields]: FieldChanges, decoder: Decoder, errors: unknown[]): Component {
  const component = decoder.component(decoder.entity(id), key);
  for (const [field, value] of Object.entries(fields)) {
    attempt(errors, () => {
      if (isAssignable(component, field)) stateOf(component)[field] = decoder.decode(value);
    });
  }
  return component;
}

function applyState(world: Simulation, changes: Changes, decoder: Decoder, errors: unknown[]) {
  // Until every old tie is undone, a new one could seem to close a circle.
  for (const [id, { parent }] of changes.entities ?? []) if (parent !== undefined) link(decoder.entity(id), undefined);
  const added = changes.added ? new ContentsReader(world, changes.added, (error) => errors.push(error)).read() : [];
  for (const { id } of changes.added?.entities ?? []) lock(decoder.entity(id));
  for (const [id, change] of changes.entities ?? []) applyToEntity(decoder.entity(id), change, decoder);
  return { added, changed: (changes.fields ?? []).map((fields) => applyFields(fields, decoder, errors)) };
}

/**
 * Brings a replica to the master's state: first all the state, so that listeners read it, then the events.
 * What the replica's own code throws is thrown once the whole message has been applied.
 */
export function applyChanges(world: Simulation, changes: Changes): void {
  const errors: unknown[] = [];
  const paused = changes.paused ?? world.paused;
  world.assertBetweenTicks("A replica's receive");
  while (world.tick < changes.tick) {
    world.paused = false;
    attempt(errors, () => world.step());
  }
  world.paused = paused;
  if (changes.weather) world.fixedWeather = changedWeather(world.weather, changes.weather);

  const decoder = new Decoder(world, []);
  const { added, changed } = world.load(() => applyState(world, changes, decoder, errors));

  for (const entity of added) attempt(errors, () => entity.dispatch("onspawn", undefined));
  for (const component of changed) attempt(errors, () => component.onReplicated?.());
  for (const [id, event, payload] of changes.events ?? []) {
    attempt(errors, () => decoder.entity(id).dispatch(event as EventName, decoder.decode(payload)));
  }
  for (const id of changes.removed ?? []) {
    const entity = world.entity(id);
    if (entity) attempt(errors, () => discard(entity));
  }

  // A replica that has run ahead carries a resynced component forward to its own tick.
  const lead = (world.tick - changes.tick) * TICK_LENGTH;
  for (const component of lead > 0 ? changed : []) {
    if (world.updates.has(component)) attempt(errors, () => component.onUpdate?.(lead));
  }
  throwGathered(errors, changes.tick);
}

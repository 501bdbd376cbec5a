import type { GameEvents } from "../rules/game-events.js";
import type { Entity } from "./entity.js";

/**
 * Each event's name and payload. Add your own by merging into this interface:
 *
 * ```ts
 * declare module "emberwatch" {
 *   interface EventMap {
 *     lanternlit: { by: Entity };
 *   }
 * }
 * ```
 */
export interface EventMap extends GameEvents<Entity> {}

export type EventName = keyof EventMap;

/** The payload as an argument list: it may be left out when the event has none. */
export type Payload<E extends EventName> = undefined extends EventMap[E]
  ? [payload?: EventMap[E]]
  : [payload: EventMap[E]];

export type EventListener<E extends EventName> = (payload: EventMap[E], source: Entity) => void;

/** Any event on any entity. Checking `name` narrows `payload`. */
export type WorldEvent = { [E in EventName]: { entity: Entity; name: E; payload: EventMap[E] } }[EventName];

/** What a component does about events on its own entity. */
export type Handlers<C> = {
  // Written as a method, so that a subclass may have handlers for its own type.
  readonly [E in EventName]?: { handle(component: C, payload: EventMap[E]): void }["handle"];
};

export interface Subscription {
  close(): void;
}

/** Any function. A snapshot saves one by the name that it has in the world's `callbacks`. */
export type Callback = (...args: never[]) => unknown;

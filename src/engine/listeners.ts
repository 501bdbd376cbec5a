import type { Component } from "./component.js";
import type { Entity } from "./entity.js";
import { attempt } from "./errors.js";
import type { Subscription } from "./events.js";
import { extrasOf } from "./extras.js";

export type ListenerWork = (this: Component | undefined, payload: unknown, source: Entity) => void;

/** A subscription to one entity's event, by the host program or by a component (its `owner`). */
export class Listener implements Subscription {
  open = true;

  constructor(
    readonly source: Entity,
    readonly event: string,
    readonly owner: Component | undefined,
    readonly work: ListenerWork,
  ) {
    // Lists are replaced, never changed, so that a listener may subscribe and close while an event is going round.
    const extras = extrasOf(source);
    extras.listeners ??= new Map();
    extras.listeners.set(event, [...(extras.listeners.get(event) ?? []), this]);
    if (!owner) return;
    const owners = extrasOf(owner.entity);
    owners.subscriptions ??= new Set();
    owners.subscriptions.add(this);
  }

  /** During a tick an error waits for the tick's end, so that whatever sent the event can finish its work. */
  hear(payload: unknown): void {
    if (!this.open) return;
    if (this.owner !== undefined) this.source.world.touch(this.owner.entity);
    try {
      this.work.call(this.owner, payload, this.source);
    } catch (error) {
      this.source.world.throwAfterTick(error);
    }
  }

  close(): void {
    if (!this.open) return;
    this.open = false;
    const byEvent = this.source.extras?.listeners;
    const others = byEvent?.get(this.event)?.filter((listener) => listener !== this) ?? [];
    if (others.length > 0) byEvent?.set(this.event, others);
    else byEvent?.delete(this.event);
    this.owner?.entity.extras?.subscriptions?.delete(this);
  }
}

/** Functions that watch a world from outside. They are no part of its state. */
export class Observers<T> {
  /** Whether there are any. It is asked too often to be a getter. */
  any = false;
  #list: readonly ((value: T) => void)[] = [];

  add(observer: (value: T) => void): Subscription {
    let open = true;
    const guarded = (value: T) => {
      if (open) observer(value);
    };
    this.#list = [...this.#list, guarded];
    this.any = true;
    return {
      close: () => {
        open = false;
        this.#list = this.#list.filter((other) => other !== guarded);
        this.any = this.#list.length > 0;
      },
    };
  }

  notify(value: T): void {
    for (const observer of this.#list) observer(value);
  }

  /** An error goes to `errors` and does not hold up the other observers. */
  notifyAll(value: T, errors: unknown[]): void {
    for (const observer of this.#list) attempt(errors, () => observer(value));
  }
}

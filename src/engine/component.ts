import type { SoundName } from "../rules/sounds.js";
import { nonNegative, positive } from "./checks.js";
import { dueTick, TICK_LENGTH } from "./clock.js";
import type { Entity } from "./entity.js";
import { MasterOnlyError, RemovedError } from "./errors.js";
import type { EventListener, EventMap, EventName, Handlers, Payload } from "./events.js";
import { REMOVED } from "./layout.js";
import { Listener, type ListenerWork } from "./listeners.js";
import type { Simulation } from "./simulation.js";
import { Routine } from "./timers/routines.js";
import { TimerEntry, type TimerWork } from "./timers/timer.js";
import type { UpdateStage } from "./updates.js";

/** A component class, with the static members that it may declare. */
export interface ComponentType<C extends Component = Component> {
  new (entity: Entity): C;
  /** Its name in snapshots. Keep it the same from release to release. Keys that start with `emberwatch:` are reserved. */
  readonly key: string;
  /** When `onUpdate` runs. The default is `"tick"`. */
  readonly stage?: UpdateStage;
  readonly handlers?: Handlers<never>;
  /**
   * Replicas run this component's handlers, timers and updates themselves. They are sent its state when they
   * first see it, and after that only on `resync`.
   */
  readonly runsOnReplicas?: boolean;
  /** @internal The methods whose timers are a `Routine` in a world with a calendar. */
  readonly routines?: readonly TimerWork[];
}

/**
 * One aspect of an entity. Its state is its fields, and its accessors that have a setter: snapshots, the hash
 * and replication all read those. `#private` fields are caches, and start afresh in a restored world.
 *
 * A listener may remove a component while one of its methods is running. The protected methods then do
 * nothing, so that the method can run on to its end.
 *
 * @example
 * ```ts
 * class Wick extends Component {
 *   static readonly key = "wick";
 *   length = 10;
 *   override onAdd() {
 *     this.every(60, this.shorten);
 *   }
 *   shorten() {
 *     this.length -= 1;
 *   }
 * }
 * ```
 */
export abstract class Component {
  declare readonly entity: Entity;

  constructor(entity: Entity) {
    this.entity = entity;
  }

  /** Runs once, when the component is first added. It does not run on restore or on replicas. */
  onAdd?(): void;
  /** Runs when the component or its entity is removed. Timers, listeners and updates are cleared for you. */
  onRemove?(): void;
  /** Runs on each tick between `startUpdating` and `stopUpdating`. */
  onUpdate?(dt: number): void;
  /** Runs on a replica when the master has changed any of this component's state. */
  onReplicated?(): void;
  /** The tags that follow from this component's state. */
  derivedTags?(): readonly string[];

  get world(): Simulation {
    return this.entity.world;
  }

  /** The entity, by the game's name for it. */
  get inst(): Entity {
    return this.entity;
  }

  /** False once the component or its entity has been removed. */
  get attached(): boolean {
    return this.entity.components.includes(this);
  }

  /** Refuses a call that changes state when it is made on a replica or after removal. */
  protected guard(call: string): void {
    const { entity } = this;
    if (entity.world.isMaster && entity.components.includes(this)) return;
    const { key } = typeOf(this);
    if (!this.world.isMaster) throw new MasterOnlyError(`${key}.${call}`);
    throw new RemovedError(`${key}.${call}`, this.entity.isValid ? `the ${key} of ${this.entity}` : `${this.entity}`);
  }

  /** Sends an event to the entity's listeners, here and on replicas. */
  protected emit<E extends EventName>(event: E, ...payload: Payload<E>): void;
  protected emit(event: EventName, payload?: EventMap[EventName]): void {
    const { entity } = this;
    if (entity.layout !== REMOVED) entity.announce(event, payload);
  }

  /** Sends an event to the entity's listeners in this world only. */
  protected emitLocal<E extends EventName>(event: E, ...payload: Payload<E>): void;
  protected emitLocal(event: EventName, payload?: unknown): void {
    const { entity } = this;
    if (entity.layout !== REMOVED) entity.dispatch(event, payload);
  }

  /** Sends an event to the entity's listeners on replicas only. */
  protected emitRemote<E extends EventName>(event: E, ...payload: Payload<E>): void;
  protected emitRemote(event: EventName, payload?: unknown): void {
    for (const replicator of this.world.replicators) replicator.forward(this.entity, event, payload);
  }

  /** Asks this world's renderer to play a sound once, for a component that runs on replicas. */
  protected soundLocally(name: SoundName): void {
    this.emitLocal("sound", { name, loop: false });
  }

  /** Sends replicas the state of a component that `runsOnReplicas`. */
  protected resync(): void {
    for (const replicator of this.world.replicators) replicator.resync(this);
  }

  /** Calls one of this component's methods later. A method has one timer: setting it again replaces it. */
  protected after(seconds: number, method: () => void): void {
    setTimer(this, method, nonNegative("A timer's delay", seconds), 0);
  }

  /** Like `after`, again and again. */
  protected every(period: number, method: () => void, firstDelay = period): void {
    setTimer(this, method, nonNegative("A timer's delay", firstDelay), positive("A timer's period", period));
  }

  protected cancel(method: () => void): void {
    timerOf(this, method)?.cancel();
  }

  /** The tick on which a method's timer fires, if it has one. */
  protected dueTickOf(method: () => void): number | undefined {
    return timerOf(this, method)?.due;
  }

  /** The seconds until a method's timer fires, if it has one. */
  protected timeUntil(method: () => void): number | undefined {
    const due = this.dueTickOf(method);
    return due === undefined ? undefined : (due - this.world.tick) * TICK_LENGTH;
  }

  /** Calls one of this component's methods on another entity's event, until either of them is removed. */
  protected listen<E extends EventName>(source: Entity, event: E, method: EventListener<E>): void {
    source.assertPeer(this.entity, "listen");
    if (this.attached && !listenerOf(this, source, event, method)) {
      new Listener(source, event, this, method as ListenerWork);
    }
  }

  protected unlisten<E extends EventName>(source: Entity, event: E, method: EventListener<E>): void {
    listenerOf(this, source, event, method)?.close();
  }

  protected startUpdating(): void {
    if (this.attached) this.entity.world.updates.start(this);
  }

  protected stopUpdating(): void {
    this.entity.world.updates.stop(this);
  }
}

function setTimer(owner: Component, method: () => void, delay: number, period: number): void {
  const { entity } = owner;
  const due = dueTick(entity.world.currentTick, delay);
  const timer = timerOf(owner, method);
  if (timer?.setAgain(due, period)) return;
  timer?.cancel();
  if (owner.attached) addTimer(owner, method, due, period);
}

/** Sets a timer for a method that has none. */
export function addTimer(owner: Component, method: TimerWork, due: number, period: number): void {
  const { entity } = owner;
  const { world } = entity;
  if (world.weatherSource !== undefined && typeOf(owner).routines?.includes(method)) {
    new Routine(owner, method, due, period);
  } else {
    world.timers.add(new TimerEntry(entity, owner, method, due, period));
  }
}

/** A method's timer, if it has one that can rest. */
export function routineOf(owner: Component, method: () => void): Routine | undefined {
  const timer = timerOf(owner, method);
  return timer instanceof Routine ? timer : undefined;
}

function listenerOf(component: Component, source: Entity, event: string, method: unknown): Listener | undefined {
  return source.extras?.listeners?.get(event)?.find(({ owner, work }) => owner === component && work === method);
}

function timerOf(owner: Component, method: () => void): TimerEntry | undefined {
  let timer = owner.entity.firstTimer;
  while (timer !== undefined && (timer.work !== method || timer.owner !== owner)) timer = timer.nextOfEntity;
  return timer;
}

export function typeOf(component: Component): ComponentType {
  return component.constructor as ComponentType;
}

/**
 * For a setter: whether the value is a change to a running world, which the rules must follow up. It is not when a
 * snapshot or a master is filling in state that is whole already.
 */
export function isLive(component: Component): boolean {
  const { world } = component.entity;
  return world.isMaster && !world.loading && component.attached;
}

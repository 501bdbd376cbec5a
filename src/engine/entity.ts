import type { Range } from "../rules/spread-profile.js";
import { finite, nonNegative, positive } from "./checks.js";
import { dueTick } from "./clock.js";
import type { Component, ComponentType } from "./component.js";
import { RemovedError } from "./errors.js";
import type { EventListener, EventMap, EventName, Payload, Subscription, WorldEvent } from "./events.js";
import { type Extras, extrasOf, link } from "./extras.js";
import { type Handler, type Layout, NO_COMPONENTS, REMOVED } from "./layout.js";
import { Listener, type ListenerWork } from "./listeners.js";
import { drawAt, positionAfter } from "./random.js";
import { detach, discard } from "./removal.js";
import type { Simulation } from "./simulation.js";
import { assignValues, type StartingValues } from "./starting-values.js";
import { type Timer, TimerEntry } from "./timers/timer.js";

const NONE: readonly never[] = [];

/** A thing in a world: a place, tags, components, events, timers and a random stream of its own. */
export class Entity {
  /** @internal `x` and `z`, for searches, which read them too often to go through a getter. */ atX: number;
  /** @internal */ atZ: number;
  /** @internal `givenTags`, likewise. */ tagSet: ReadonlySet<string>;
  /** In the order in which they were added. */
  components: readonly Component[] = NO_COMPONENTS;
  /** @internal */ layout: Layout;
  /** @internal */ streamKey = 0;
  /** @internal */ streamPosition = 0;
  /** @internal */ firstTimer: TimerEntry | undefined = undefined;
  /** @internal */ nextInCell: Entity | undefined = undefined;
  /** @internal */ previousInCell: Entity | undefined = undefined;
  /** @internal */ extras: Extras | undefined = undefined;
  readonly world: Simulation;
  /** Unique in its world, and the same in every snapshot and replica of it. */
  readonly id: number;
  readonly prefab: string;

  /** @internal */
  constructor(world: Simulation, id: number, prefab: string, x: number, z: number, tags: ReadonlySet<string>) {
    this.world = world;
    this.id = id;
    this.prefab = prefab;
    this.atX = x;
    this.atZ = z;
    this.tagSet = tags;
    this.layout = world.emptyLayout;
  }

  get x(): number {
    return this.atX;
  }

  get z(): number {
    return this.atZ;
  }

  /** False once removed. */
  get isValid(): boolean {
    return this.layout !== REMOVED;
  }

  /** The name that `world.named` finds it by. */
  get name(): string | undefined {
    return this.extras?.name;
  }

  get parent(): Entity | undefined {
    return this.extras?.parent;
  }

  /** Children move, sleep and are removed with their parent. */
  get children(): readonly Entity[] {
    return this.extras?.children ?? NONE;
  }

  /** An asleep entity keeps simulating; only its looping sounds stop. */
  get asleep(): boolean {
    return this.extras?.asleep ?? false;
  }

  /** The tags that were added by hand, without those that components derive. Replace the set; never change it. */
  get givenTags(): ReadonlySet<string> {
    return this.tagSet;
  }
  set givenTags(tags: ReadonlySet<string>) {
    if (tags === this.tagSet) return;
    this.tagSet = tags;
    this.world.population.noteTags(tags);
    this.world.grid.stir(this);
    this.world.touch(this);
  }

  /** Given and derived tags, in alphabetical order. */
  get tags(): string[] {
    const derived = this.components.flatMap((component) => component.derivedTags?.() ?? NONE);
    return [...new Set([...this.givenTags, ...derived])].sort();
  }

  hasTag(tag: string): boolean {
    if (this.tagSet.has(tag)) return true;
    const { components } = this;
    for (let i = 0; i < components.length; i++) if (components[i]?.derivedTags?.().includes(tag)) return true;
    return false;
  }

  addTag(tag: string): this {
    this.#assertChangeable("addTag");
    if (!this.givenTags.has(tag)) this.givenTags = new Set(this.givenTags).add(tag);
    return this;
  }

  removeTag(tag: string): this {
    this.#assertChangeable("removeTag");
    if (this.givenTags.has(tag)) this.givenTags = new Set([...this.givenTags].filter((other) => other !== tag));
    return this;
  }

  /**
   * Adds a component and returns it; if the entity has one already, returns that. `values` are assigned to it either
   * way. A new component's `onAdd` sees them, and cannot overrule them.
   */
  add<C extends Component>(type: ComponentType<C>, values?: NoInfer<StartingValues<C>>): C {
    this.#assertChangeable("add");
    const present = this.find(type);
    if (present !== undefined) {
      if (values !== undefined) assignValues(present, values);
      return present;
    }
    const { definitions, routines } = this.world;
    const { hasOwnTags } = definitions;
    definitions.registerComponent(type);
    if (definitions.hasOwnTags !== hasOwnTags) routines.rouseAll();
    const component = this.attach(type);
    try {
      if (values !== undefined) assignValues(component, values);
      component.onAdd?.();
      if (values !== undefined && component.onAdd) assignValues(component, values);
    } catch (error) {
      if (component.attached) detach(component);
      throw error;
    }
    return component;
  }

  /** The component of that class, or else of a subclass. Undefined when the entity has none or has been removed. */
  find<C extends Component>(type: ComponentType<C>): C | undefined {
    const { kinds, places } = this.layout;
    for (let i = 0; i < kinds.length; i++) if (kinds[i] === type) return this.components[places[i] as number] as C;
    return undefined;
  }

  /** Like `find`, but throws when the component is not there. */
  get<C extends Component>(type: ComponentType<C>): C {
    const component = this.find(type);
    if (component !== undefined) return component;
    this.assertValid(`get(${type.key})`);
    throw new Error(`${this} has no ${type.key} component. Use find() where it may be missing.`);
  }

  has(type: ComponentType): boolean {
    return this.layout.kinds.includes(type);
  }

  removeComponent(type: ComponentType): void {
    this.#assertChangeable("removeComponent");
    const component = this.find(type);
    if (component) detach(component);
  }

  on<E extends EventName>(event: E, listener: EventListener<E>): Subscription {
    this.assertValid("on");
    return new Listener(this, event, undefined, listener as ListenerWork);
  }

  /** Sends an event to this entity's components, then to its listeners, here and on replicas. */
  emit<E extends EventName>(event: E, ...payload: Payload<E>): void;
  emit(event: EventName, payload?: EventMap[EventName]): void {
    this.assertValid("emit");
    this.announce(event, payload);
  }

  after(seconds: number, work: (entity: Entity) => void): Timer {
    return this.#setTimer("after", work, nonNegative("A timer's delay", seconds), 0);
  }

  every(period: number, work: (entity: Entity) => void, firstDelay = period): Timer {
    positive("A timer's period", period);
    return this.#setTimer("every", work, nonNegative("A timer's delay", firstDelay), period);
  }

  /** The next draw, in [0, 1), from this entity's own stream. */
  random(): number {
    this.streamPosition = positionAfter(this.streamPosition, 1);
    return this.world.roll ?? drawAt(this.streamKey, this.streamPosition);
  }

  randomIn(range: Range): number {
    return range[0] + this.random() * (range[1] - range[0]);
  }

  /** A whole number; both ends of the range can come up. */
  randomWholeIn(range: Range): number {
    return range[0] + Math.floor(this.random() * (range[1] - range[0] + 1));
  }

  moveTo(x: number, z: number): void {
    this.#assertChangeable("moveTo");
    this.place(finite("x", x), finite("z", z));
    if (this.extras !== undefined) for (const child of this.children) child.moveTo(x, z);
  }

  /** Makes this entity a child of another, in its place and asleep if that is, or sets it free. */
  setParent(parent: Entity | undefined): void {
    this.#assertChangeable("setParent");
    parent?.assertPeer(this, "setParent");
    if (this === this.world.root) throw new RangeError("setParent: the world's own entity cannot have a parent.");
    for (let above = parent; above; above = above.parent) {
      if (above === this) throw new RangeError(`setParent: ${this} cannot be a child of itself or of its own child.`);
    }
    link(this, parent);
    if (!parent) return;
    this.moveTo(parent.x, parent.z);
    this.#setAsleep(parent.asleep);
  }

  sleep(): void {
    this.#setAsleep(true);
  }

  wake(): void {
    this.#setAsleep(false);
  }

  /** Removes the entity with its children, timers and listeners. Removing it again does nothing. */
  remove(): void {
    this.world.assertMaster("remove");
    if (this === this.world.root) throw new RangeError("The world's own entity cannot be removed.");
    discard(this);
  }

  toString(): string {
    return `${this.prefab} ${this.name === undefined ? `#${this.id}` : `"${this.name}"`}`;
  }

  /** How an entity appears in JSON, such as in an event's payload. */
  toJSON(): { id: number; prefab: string; name?: string | undefined } {
    return { id: this.id, prefab: this.prefab, name: this.name };
  }

  /** Throws if this entity has been removed. */
  assertValid(call: string): void {
    if (this.layout === REMOVED) throw new RemovedError(call, `${this}`);
  }

  /** Throws unless this entity can be handed to `other`: it is not removed, and is in the same world. */
  assertPeer(other: Entity, call: string): void {
    this.assertValid(call);
    if (this.world !== other.world) throw new RangeError(`${call}: ${this} belongs to another world.`);
  }

  #assertChangeable(call: string): void {
    this.world.assertMaster(call);
    this.assertValid(call);
  }

  /** @internal Whether a component or a listener of this entity waits for an event. */
  hasListeners(event: EventName): boolean {
    return this.layout.handlers.has(event) || this.extras?.listeners?.has(event) === true;
  }

  /** @internal False if nothing here or on a replica would hear of an event, so that its payload need not be made. */
  isHeard(event: EventName): boolean {
    const { world } = this;
    return world.observers.any || world.replicators.length > 0 || this.hasListeners(event);
  }

  /** @internal `emit`, unchecked. */
  announce<E extends EventName>(event: E, payload: EventMap[E]): void {
    for (const replicator of this.world.replicators) replicator.forward(this, event, payload);
    this.dispatch(event, payload);
  }

  /** @internal */
  dispatch(event: EventName, payload: unknown): void {
    const { layout, components } = this;
    const { observers } = this.world;
    if (observers.any) observers.notify({ entity: this, name: event, payload } as WorldEvent);
    const handlers = layout.handlers.get(event);
    if (handlers !== undefined) {
      this.world.touch(this);
      for (let i = 0; i < handlers.length; i++) {
        const { index, handle } = handlers[i] as Handler;
        const component = components[index] as Component;
        if (this.components === components || component.attached) handle(component, payload);
      }
    }
    const listeners = this.extras?.listeners?.get(event);
    if (listeners !== undefined) for (const listener of listeners) listener.hear(payload);
  }

  /** @internal */
  attach<C extends Component>(type: ComponentType<C>): C {
    const component = new type(this);
    const { components, world } = this;
    this.layout = this.layout.with(type);
    // Unlike push or spread, this leaves no spare room in the array.
    this.components = components.length === 0 ? [component] : components.toSpliced(components.length, 0, component);
    world.population.noteComponent(this, this.layout.newest, true);
    world.touch(this);
    return component;
  }

  /** @internal Moves this entity alone. */
  place(x: number, z: number): void {
    if (x === this.atX && z === this.atZ) return;
    const placed = this !== this.world.root;
    if (placed) this.world.grid.remove(this, this.layout.kinds);
    this.atX = x;
    this.atZ = z;
    if (placed) this.world.grid.insert(this);
    this.world.population.stirrings++;
    this.world.touch(this);
  }

  #setTimer(call: string, work: (entity: Entity) => void, delay: number, period: number): Timer {
    this.assertValid(call);
    const timer = new TimerEntry(this, undefined, work, dueTick(this.world.tick, delay), period);
    this.world.timers.add(timer);
    return timer;
  }

  #setAsleep(asleep: boolean): void {
    this.#assertChangeable(asleep ? "sleep" : "wake");
    if (this.asleep === asleep) return;
    extrasOf(this).asleep = asleep;
    this.world.touch(this);
    this.emit(asleep ? "entitysleep" : "entitywake");
    for (const child of this.children) if (child.isValid) child.#setAsleep(asleep);
  }
}

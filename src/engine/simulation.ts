import type { Calendar } from "../rules/calendar.js";
import type { WorldSettings } from "../rules/settings.js";
import type { Tuning, TuningOverrides } from "../rules/tuning.js";
import type { GroundPatch } from "../rules/turf.js";
import { DEFAULT_WEATHER, type Weather } from "../rules/weather.js";
import { Agenda } from "./agenda.js";
import { Births } from "./births.js";
import { finite, nonNegative, whole } from "./checks.js";
import { TICK_LENGTH, TICKS_PER_SECOND } from "./clock.js";
import type { Component, ComponentType } from "./component.js";
import { type BuiltIns, type Definitions, type Prefab, Registry } from "./definitions.js";
import { Entity } from "./entity.js";
import { MasterOnlyError, throwGathered } from "./errors.js";
import type { EventListener, EventName, Payload, Subscription, WorldEvent } from "./events.js";
import { extrasOf, link } from "./extras.js";
import { Grid } from "./grid.js";
import { Ground } from "./ground.js";
import { Layout } from "./layout.js";
import { Observers } from "./listeners.js";
import type { Point } from "./math.js";
import { Population } from "./population.js";
import type { Match } from "./queries.js";
import { discard } from "./removal.js";
import { entitiesNear, entitiesWithin } from "./search.js";
import type { Snapshot } from "./snapshot/format.js";
import { Routines } from "./timers/routines.js";
import type { Timer } from "./timers/timer.js";
import { TimerWheel } from "./timers/wheel.js";
import { resolveTuning } from "./tuning-overrides.js";
import { Updates } from "./updates.js";
import { changedWeather, type WeatherChanges } from "./weather-changes.js";
import type { WeatherSource } from "./weather-source.js";

export interface WorldOptions extends Definitions {
  /** Any whole number from 0. The default is 1. */
  readonly seed?: number | undefined;
  /** Makes every random draw return this, for what-if runs. From 0 up to, but not including, 1. */
  readonly roll?: number | undefined;
  readonly weather?: WeatherChanges | undefined;
  /** Has the weather follow the year from this date on, in place of `weather`. `{}` is a first autumn morning. */
  readonly calendar?: Calendar | undefined;
  /** They need a `calendar`. */
  readonly settings?: WorldSettings | undefined;
  readonly ground?: readonly GroundPatch[] | undefined;
  readonly tuning?: TuningOverrides | undefined;
}

export interface SpawnOptions {
  readonly x?: number | undefined;
  readonly z?: number | undefined;
  /** For `world.named`. */
  readonly name?: string | undefined;
  /** Spawns the entity as a child, at its parent's place. */
  readonly parent?: Entity | undefined;
}

/** What a world tells the masters that replicate it. */
export interface Replicator {
  forward(entity: Entity, event: EventName, payload: unknown): void;
  resync(component: Component): void;
  touch(entity: Entity): void;
}

const ROOT_PREFAB = "world";
const NO_AGENDA = new Agenda();
const NO_OPTIONS: SpawnOptions = {};
const BARE: Prefab = { name: "entity" };
/** Keeps a time that is a whole number of ticks, but for rounding, from falling one short. */
const TICK_SLACK = 1e-6;

/** Entities and time. `World` is a simulation that comes with the game's prefabs. */
export class Simulation {
  readonly seed: number;
  readonly roll: number | undefined;
  readonly tuning: Tuning;
  readonly ground: Ground;
  /** False on a replica. */
  readonly isMaster: boolean;
  /** The entity that carries the world's own events, timers and components. It has no place, and is in no list. */
  readonly root: Entity;
  /** While true, `step` and `advance` do nothing. */
  paused = false;

  /** @internal */ readonly definitions: Registry;
  /** @internal */ readonly emptyLayout: Layout;
  /** @internal */ readonly grid = new Grid();
  /** @internal */ readonly population = new Population(this.grid, () => this.routines.rouseAll());
  /** @internal */ readonly timers = new TimerWheel();
  /** @internal Only a world with a `weatherSource` sets any. */
  readonly routines = new Routines(this);
  /** @internal */ readonly updates = new Updates();
  /** @internal */ readonly observers = new Observers<WorldEvent>();
  /** @internal */ readonly replicators: Replicator[] = [];
  /** @internal */ readonly births = new Births();
  /** @internal */ currentTick = 0;
  /** @internal The weather, unless there is a `weatherSource`. */
  fixedWeather: Weather;
  /** @internal */ weatherSource: WeatherSource | undefined = undefined;
  /** @internal Tests turn them off, to compare with a world that does all its work on every tick. */
  shortcuts = true;
  /** @internal The part of a tick that `advance` has been given and not yet run. */
  owedTicks = 0;
  /** @internal */ ticking = false;
  /** @internal A snapshot or a master's message is filling in the state. */
  loading = false;

  readonly #tickObservers = new Observers<number>();
  readonly #caches = new Map<unknown, unknown>();
  readonly #errors: unknown[] = [];
  #beforeWeather = false;

  /** @internal A `restored` or `replica` world starts bare, for a snapshot to fill. */
  constructor(builtIns: BuiltIns, options: WorldOptions, origin: "new" | "restored" | "replica") {
    this.seed = whole("The seed", options.seed ?? 1);
    this.roll = options.roll;
    if (this.roll !== undefined && nonNegative("The roll", this.roll) >= 1) {
      throw new RangeError(`The roll must be below 1, not ${this.roll}.`);
    }
    this.tuning = resolveTuning(options.tuning);
    this.ground = new Ground(options.ground);
    this.fixedWeather = changedWeather(DEFAULT_WEATHER, options.weather);
    this.isMaster = origin !== "replica";
    this.definitions = new Registry(builtIns, options);
    this.emptyLayout = new Layout([], this.isMaster);
    const blueprint = this.definitions.blueprint(ROOT_PREFAB);
    this.root = new Entity(this, 0, ROOT_PREFAB, 0, 0, blueprint.tags);
    if (origin === "new") {
      this.births.seedStream(this.root, blueprint.nameHash);
      blueprint.prefab.build?.(this.root);
    }
  }

  get tick(): number {
    return this.currentTick;
  }

  /** Seconds since tick 0. */
  get time(): number {
    return this.currentTick * TICK_LENGTH;
  }

  /** The part of a tick, from 0 up to 1, that `advance` is carrying over. Blend by it to draw smoothly between ticks. */
  get partialTick(): number {
    return this.owedTicks;
  }

  get weather(): Weather {
    return this.weatherSource === undefined ? this.fixedWeather : this.weatherSource.weather;
  }

  /** @internal The last tick on which the weather has had its turn: steps and timers see the tick before their own. */
  get weatherTick(): number {
    return this.#beforeWeather && this.currentTick > 0 ? this.currentTick - 1 : this.currentTick;
  }

  /** @internal With no source, the weather stays as it is now. */
  followWeather(source: WeatherSource | undefined): void {
    this.fixedWeather = this.weather;
    this.weatherSource = source;
    this.routines.rouseAll();
  }

  setWeather(changes: WeatherChanges): void {
    this.assertMaster("setWeather");
    if (this.weatherSource) throw new Error("setWeather cannot be called in a world whose calendar moves the weather.");
    const previous = this.weather;
    this.fixedWeather = changedWeather(previous, changes);
    this.emit("weatherchanged", { previous });
  }

  /** Makes an entity from a prefab or its name; with neither, a bare one. */
  spawn(prefab: string | Prefab = BARE, options: SpawnOptions = NO_OPTIONS): Entity {
    this.assertMaster("spawn");
    const { name, parent } = options;
    const blueprint = this.definitions.blueprint(prefab);
    if (blueprint.prefab.name === ROOT_PREFAB) throw new RangeError("A world cannot be spawned inside a world.");
    parent?.assertPeer(this.root, "spawn");
    if (name !== undefined) this.#assertNameFree(name);
    const x = parent?.atX ?? finite("x", options.x ?? 0);
    const z = parent?.atZ ?? finite("z", options.z ?? 0);
    const entity = new Entity(this, this.population.nextId++, blueprint.prefab.name, x, z, blueprint.tags);
    this.population.add(entity);
    this.births.seedStream(entity, blueprint.nameHash);
    if (parent) {
      link(entity, parent);
      extrasOf(entity).asleep = parent.asleep;
    }
    try {
      blueprint.prefab.build?.(entity);
    } catch (error) {
      discard(entity);
      throw error;
    }
    if (!entity.isValid) return entity;
    if (name !== undefined) this.setName(entity, name);
    entity.dispatch("onspawn", undefined);
    return entity;
  }

  /** Gives an entity a name that no other has, or takes its name away. */
  setName(entity: Entity, name: string | undefined): void {
    this.assertMaster("setName");
    entity.assertPeer(this.root, "setName");
    if (name !== undefined && name !== entity.name) this.#assertNameFree(name);
    this.population.setName(entity, name);
  }

  named(name: string): Entity | undefined {
    return this.population.byName.get(name);
  }

  entity(id: number): Entity | undefined {
    return id === this.root.id ? this.root : this.population.byId.get(id);
  }

  /** Oldest first. */
  entities(): Entity[] {
    return [...this.population.byId.values()];
  }

  /** Every component of a type or of its subclasses, oldest entity first. */
  all<C extends Component>(type: ComponentType<C>): C[] {
    return this.population.having([type]).map((entity) => entity.get(type));
  }

  /**
   * Each entity that has all the types, with those components, oldest first. It takes time in proportion to the
   * matches, and the list is yours to keep while the world changes.
   *
   * @example
   * ```ts
   * for (const [entity, fueled, health] of world.query(Fueled, Health)) health.doDelta(fueled.getPercent());
   * ```
   */
  query<Types extends readonly ComponentType[]>(...types: Types): Match<Types>[] {
    return this.population
      .having(types)
      .map((entity) => [entity, ...types.map((type) => entity.get(type))] as unknown as Match<Types>);
  }

  /** How many entities there are of a prefab, or in all. */
  count(prefab?: string): number {
    return prefab === undefined ? this.population.byId.size : this.population.count(prefab);
  }

  /** The entities within a distance, the rim included, that pass `test`: nearest first, then oldest first. */
  near(centre: Point, radius: number, test?: (entity: Entity) => boolean): Entity[] {
    return entitiesNear(this.grid, centre, radius, test);
  }

  /** The entities in a rectangle, its edges included, oldest first. */
  within(minX: number, minZ: number, maxX: number, maxZ: number): Entity[] {
    return entitiesWithin(this.grid, minX, minZ, maxX, maxZ);
  }

  /** Listens to the world's own events, such as `weatherchanged`. */
  on<E extends EventName>(event: E, listener: EventListener<E>): Subscription {
    return this.root.on(event, listener);
  }

  emit<E extends EventName>(event: E, ...payload: Payload<E>): void {
    this.root.emit(event, ...payload);
  }

  after(seconds: number, work: (root: Entity) => void): Timer {
    return this.root.after(seconds, work);
  }

  every(period: number, work: (root: Entity) => void, firstDelay = period): Timer {
    return this.root.every(period, work, firstDelay);
  }

  /** Sees every event of every entity, before its listeners do. For logs and renderers; no snapshot records it. */
  onAny(observer: (event: WorldEvent) => void): Subscription {
    return this.observers.add(observer);
  }

  /** Runs after each tick, even one that throws, when a snapshot may be taken. No snapshot records it. */
  onTick(observer: (tick: number) => void): Subscription {
    return this.#tickObservers.add(observer);
  }

  pause(): void {
    this.paused = true;
  }

  resume(): void {
    this.paused = false;
  }

  /**
   * Runs the next tick. `first` runs at its start, before the timers. If a timer, an update or a listener throws, the
   * rest of the tick still runs, and the error is thrown afterwards.
   */
  step(first?: () => void): void {
    this.assertBetweenTicks("step");
    if (this.paused) return;
    this.currentTick++;
    this.births.startTick();
    this.runTick(first);
  }

  /** Runs as many ticks as fit in `seconds`, and carries what is left over into the next call. */
  advance(seconds: number): void {
    nonNegative("The time to advance", seconds);
    this.assertBetweenTicks("advance");
    if (this.paused) return;
    const owed = this.owedTicks + seconds * TICKS_PER_SECOND;
    const ticks = Math.floor(owed + TICK_SLACK);
    this.owedTicks = owed - ticks < TICK_SLACK ? 0 : owed - ticks;
    this.runUntil(this.currentTick + ticks, NO_AGENDA);
  }

  /** The whole state as plain JSON data, from which a run carries on bit for bit. Take it between ticks. */
  snapshot(): Snapshot {
    return this.definitions.builtIns.snapshots.write(this, "save");
  }

  /** A digest of the whole state. Equal worlds have equal hashes, on any machine. */
  hash(): string {
    return this.definitions.builtIns.snapshots.hash(this);
  }

  /** A digest of the state that replicas follow: equal on a master and a replica that has caught up. */
  sharedHash(): string {
    return this.definitions.builtIns.snapshots.sharedHash(this);
  }

  /** @internal Steps up to and including `lastTick`, unless paused. Ticks on which nothing would happen are passed over. */
  runUntil(lastTick: number, agenda: Agenda): void {
    while (this.currentTick < lastTick && !this.paused) {
      const planned = agenda.firstFrom(this.currentTick + 1);
      if (this.shortcuts && !this.updates.any && !this.#tickObservers.any && !this.ticking) {
        this.currentTick = this.#nextBusyTick(Math.min(lastTick, planned)) - 1;
      }
      this.step(this.currentTick + 1 === planned ? agenda.at(planned) : undefined);
    }
  }

  /** @internal Runs the stages of the present tick. A scenario calls it for tick 0, which no `step` runs. */
  runTick(first?: () => void): void {
    const tick = this.currentTick;
    const errors = this.#errors;
    this.ticking = this.#beforeWeather = true;
    try {
      first?.();
    } catch (error) {
      errors.push(error);
    }
    this.timers.run(tick, errors);
    this.routines.run(tick, errors);
    this.#runWeather(tick);
    this.updates.run(tick, errors);
    this.ticking = false;
    if (errors.length > 0 || this.#tickObservers.any) this.#endTick(tick, errors.splice(0));
  }

  /**
   * @internal Tells the masters that an entity may have changed. The engine does so for every assignment, call, timer and
   * handler; only code that changes a component's state behind its back must call this.
   */
  touch(entity: Entity): void {
    const { replicators } = this;
    for (let i = 0; i < replicators.length; i++) (replicators[i] as Replicator).touch(entity);
  }

  /** @internal Runs work that fills in state, during which setters only store their values. */
  load<T>(work: () => T): T {
    this.loading = true;
    try {
      return work();
    } finally {
      this.loading = false;
    }
  }

  /** @internal Between ticks, that is at once. */
  throwAfterTick(error: unknown): void {
    if (!this.ticking) throw error;
    this.#errors.push(error);
  }

  /** @internal */
  assertMaster(call: string): void {
    if (!this.isMaster) throw new MasterOnlyError(call);
  }

  /** @internal */
  assertBetweenTicks(call: string): void {
    if (this.ticking) throw new Error(`${call} cannot be called while a tick is running. Call it from world.onTick.`);
  }

  /** @internal What the rules keep for the whole world, made once. Like a `#private` field, it is in no snapshot. */
  cache<T>(make: (world: Simulation) => T): T {
    let cache = this.#caches.get(make) as T | undefined;
    if (cache === undefined) {
      cache = make(this);
      this.#caches.set(make, cache);
    }
    return cache;
  }

  #nextBusyTick(latest: number): number {
    const others = Math.min(latest, this.routines.nextBusyTick, this.weatherSource?.nextBusyTick ?? latest);
    return this.timers.nextBusyTick(this.currentTick + 1, others);
  }

  #runWeather(tick: number): void {
    const source = this.weatherSource;
    this.#beforeWeather = false;
    if (source === undefined) return;
    this.touch(this.root);
    try {
      if (tick >= source.nextBusyTick) source.run(tick);
    } catch (error) {
      this.#errors.push(error);
    }
  }

  /** Masters are among the observers, and must send what a tick did even if it threw. */
  #endTick(tick: number, errors: unknown[]): void {
    this.#tickObservers.notifyAll(tick, errors);
    throwGathered(errors, tick);
  }

  #assertNameFree(name: string): void {
    const holder = this.named(name);
    if (holder) throw new RangeError(`The name "${name}" is taken by a ${holder.prefab}.`);
  }
}

import { nonNegative, oneOf, positive, whole } from "../engine/checks.js";
import { dueTick, TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive, routineOf } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Point } from "../engine/math.js";
import type { Burnable } from "../fire/burnable.js";
import { DetectorSearch } from "./detector-search.js";

export type FindFireCallback = (inst: Entity, position: Point) => void;
export type EmergencyCallback = (inst: Entity, level: number) => void;
export type DetectorMode = "off" | "on" | "armed" | "emergency";

/**
 * Looks for fires around its entity. `on`, it reports every fire, smolder and thirsty plant. `armed`, it only
 * counts what burns down, and when that is enough it goes into `emergency` and reports fires until they are out.
 * Scans that its timer makes are skipped while the entity is tagged `busy`.
 */
export class FireDetector extends Component {
  static readonly key: string = "firedetector";
  /** @internal */
  static readonly routines = [FireDetector.prototype.scan];

  /** Leaves plants alone. */
  fireOnly = false;
  onFindFire: FindFireCallback | undefined = undefined;
  onBeginWarning: EmergencyCallback | undefined = undefined;
  onUpdateWarning: EmergencyCallback | undefined = undefined;
  onEndWarning: EmergencyCallback | undefined = undefined;
  onBeginEmergency: EmergencyCallback | undefined = undefined;
  onEndEmergency: EmergencyCallback | undefined = undefined;
  emergencyLevel = 0;
  /** While armed: the things whose loss would count. */
  emergencyWatched: Set<Entity> | undefined = undefined;
  /** While armed: when, by the clock, each recent loss stops counting. */
  emergencyBurnt: number[] | undefined = undefined;
  /** @internal */
  warningSince = 0;
  /** @internal Recent targets, and the tick from which each may be picked again. */
  skipped = new Map<Entity, number>();
  #mode: DetectorMode = "off";
  #range = this.world.tuning.detector.range;
  #detectPeriod = this.world.tuning.detector.period;
  #emergencyLevelMax = this.world.tuning.detector.emergencyLevelMax;
  #fireThreshold = this.world.tuning.detector.fireThreshold;
  #responsePeriod = this.world.tuning.detector.responseTime;
  #shutdownPeriod = this.world.tuning.detector.shutdownTime;
  readonly #available = (entity: Entity) => (this.skipped.get(entity) ?? 0) <= this.world.currentTick;
  readonly #search = new DetectorSearch(this.entity, this.#available, () => this.#rouse());
  /** The valuables, as of the last scan that watched them all. */
  #watching: readonly Burnable[] | undefined;

  /** Use `activate`, `activateEmergencyMode` and `deactivate`. An assignment switches it as they do. */
  get mode(): DetectorMode {
    return this.#mode;
  }
  set mode(value: DetectorMode) {
    oneOf("firedetector.mode", value, ["off", "on", "armed", "emergency"]);
    if (!isLive(this)) this.#mode = value;
    else if (value !== this.#mode) this.#switchTo(value, value === "armed" ? 0 : this.#firstScanDelay());
  }

  get range(): number {
    return this.#range;
  }
  set range(value: number) {
    this.#range = nonNegative("firedetector.range", value);
    this.#rouse();
  }

  /** Seconds between scans. A change counts from the next change of mode. */
  get detectPeriod(): number {
    return this.#detectPeriod;
  }
  set detectPeriod(value: number) {
    this.#detectPeriod = positive("firedetector.detectPeriod", value);
  }

  /** The losses that make an emergency. */
  get emergencyLevelMax(): number {
    return this.#emergencyLevelMax;
  }
  set emergencyLevelMax(value: number) {
    this.#emergencyLevelMax = whole("firedetector.emergencyLevelMax", value, 1);
  }

  /** This many watched things burning at once count as a loss. */
  get emergencyLevelFireThreshold(): number {
    return this.#fireThreshold;
  }
  set emergencyLevelFireThreshold(value: number) {
    this.#fireThreshold = nonNegative("firedetector.emergencyLevelFireThreshold", value);
    this.#rouse();
  }

  /** Seconds for which each loss counts. */
  get emergencyResponsePeriod(): number {
    return this.#responsePeriod;
  }
  set emergencyResponsePeriod(value: number) {
    this.#responsePeriod = nonNegative("firedetector.emergencyResponsePeriod", value);
  }

  /** Seconds without a fire after which an emergency ends. */
  get emergencyShutdownPeriod(): number {
    return this.#shutdownPeriod;
  }
  set emergencyShutdownPeriod(value: number) {
    this.#shutdownPeriod = nonNegative("firedetector.emergencyShutdownPeriod", value);
  }

  get emergency(): boolean {
    return this.mode === "emergency";
  }

  /** The targets that are being skipped, and the tick from which each may be picked again. */
  get detectedItems(): ReadonlyMap<Entity, number> {
    return new Map([...this.skipped].filter(([entity]) => !this.#available(entity)));
  }

  override derivedTags(): readonly string[] {
    return this.emergency ? ["emergency"] : [];
  }

  override onRemove(): void {
    this.#search.release();
  }

  getMaxEmergencyLevel(): number {
    return this.#emergencyLevelMax;
  }

  setOnFindFireFn(callback: FindFireCallback | undefined): void {
    this.onFindFire = callback;
  }

  setOnBeginWarningFn(callback: EmergencyCallback | undefined): void {
    this.onBeginWarning = callback;
  }

  setOnUpdateWarningFn(callback: EmergencyCallback | undefined): void {
    this.onUpdateWarning = callback;
  }

  setOnEndWarningFn(callback: EmergencyCallback | undefined): void {
    this.onEndWarning = callback;
  }

  setOnBeginEmergencyFn(callback: EmergencyCallback | undefined): void {
    this.onBeginEmergency = callback;
  }

  setOnEndEmergencyFn(callback: EmergencyCallback | undefined): void {
    this.onEndEmergency = callback;
  }

  isEmergency(): boolean {
    return this.emergency;
  }

  getEmergencyLevel(): number {
    return this.emergencyLevel;
  }

  activate(randomizedStartTime = false): void {
    this.guard("activate");
    this.#switchTo("on", this.#firstScanDelay() + this.#jitter(randomizedStartTime));
  }

  /** Arms it. */
  activateEmergencyMode(randomizedStartTime = false): void {
    this.guard("activateEmergencyMode");
    this.#switchTo("armed", this.#jitter(randomizedStartTime));
  }

  /** Stops everything. A warning or an emergency that is running gets its end callback. */
  deactivate(): void {
    this.guard("deactivate");
    this.skipped.clear();
    this.#switchTo("off", 0);
  }

  /** Scans now, busy or not. It does nothing when off or armed. */
  detectFire(): void {
    this.guard("detectFire");
    if (this.mode === "on") this.#report(this.#findAnything());
    else if (this.emergency) this.#scanForFire();
  }

  /** Counts more losses, if it is armed. */
  raiseEmergencyLevel(levels = 1): void {
    this.guard("raiseEmergencyLevel");
    this.#changeLosses(whole("A number of levels", levels));
  }

  /** Forgets losses, if it is armed. */
  lowerEmergencyLevel(levels = 1): void {
    this.guard("lowerEmergencyLevel");
    this.#changeLosses(-whole("A number of levels", levels));
  }

  /** Starts the losses' time afresh when armed, and a running shut-off's in an emergency. */
  resetEmergencyCooldown(): void {
    this.guard("resetEmergencyCooldown");
    if (this.emergencyBurnt) this.#restamp(this.emergencyBurnt.length);
    if (this.dueTickOf(this.shutOff) !== undefined) this.after(this.emergencyShutdownPeriod, this.shutOff);
  }

  getDebugString(): string {
    const now = this.world.time;
    const warning = this.mode === "armed" && this.emergencyLevel > 0;
    const delay = warning ? Math.max(0, this.warningSince + this.world.tuning.detector.warningTime - now) : 0;
    const cooldown = this.timeUntil(this.shutOff) ?? (this.emergencyBurnt?.[0] ?? now) - now;
    const counts = `level: ${this.emergencyLevel} watching: ${this.emergencyWatched?.size ?? 0} recent: ${this.detectedItems.size}`;
    return `${this.mode.toUpperCase()} ${counts} warningdelay: ${delay.toFixed(2)} cooldown: ${cooldown.toFixed(2)}`;
  }

  /** @internal */
  scan(): void {
    if (this.entity.hasTag("busy")) return;
    const routine = this.mode === "on" ? routineOf(this, this.scan) : undefined;
    if (routine !== undefined && this.#search.awaitsNews(this.range)) routine.rest(Infinity);
    else if (this.mode === "armed") this.#keepWatch();
    else this.detectFire();
  }

  /** @internal */
  shutOff(): void {
    this.#switchTo("off", 0);
  }

  /** @internal */
  onWatchedBurnt(_: undefined, entity: Entity): void {
    this.onWatchedRemoved(undefined, entity);
    this.#changeLosses(1);
  }

  /** @internal */
  onWatchedRemoved(_: undefined, entity: Entity): void {
    this.emergencyWatched?.delete(entity);
    this.#watching = undefined;
    this.#rouse();
    this.unlisten(entity, "onburnt", this.onWatchedBurnt);
    this.unlisten(entity, "onremove", this.onWatchedRemoved);
  }

  #firstScanDelay(): number {
    return this.world.tuning.detector.firstScanTicks * TICK_LENGTH;
  }

  #jitter(randomized: boolean): number {
    return randomized ? this.entity.random() * this.detectPeriod : 0;
  }

  /** The callback comes last, so that it may switch the mode again. */
  #switchTo(mode: DetectorMode, firstScanDelay: number): void {
    const ended = this.emergency ? this.onEndEmergency : this.emergencyLevel > 0 ? this.onEndWarning : undefined;
    for (const entity of this.emergencyWatched ?? []) this.onWatchedRemoved(undefined, entity);
    this.#mode = mode;
    this.#watching = undefined;
    this.emergencyLevel = mode === "emergency" ? this.emergencyLevelMax : 0;
    this.emergencyWatched = mode === "armed" ? new Set() : undefined;
    this.emergencyBurnt = mode === "armed" ? [] : undefined;
    this.cancel(this.shutOff);
    if (mode === "off") this.cancel(this.scan);
    else this.every(this.detectPeriod, this.scan, firstScanDelay);
    (mode === "emergency" ? this.onBeginEmergency : ended)?.(this.entity, this.emergencyLevel);
  }

  #findAnything(): Entity | undefined {
    return (
      this.#search.fireOrSmolder(this.range) ?? (this.fireOnly ? undefined : this.#search.thirstyPlant(this.range))
    );
  }

  #scanForFire(): void {
    const target = this.#search.taggedFire(this.range);
    if (target) {
      this.cancel(this.shutOff);
      this.#report(target);
    } else if (this.dueTickOf(this.shutOff) === undefined) {
      this.after(this.emergencyShutdownPeriod, this.shutOff);
    }
  }

  #report(target: Entity | undefined): void {
    if (target === undefined) return;
    const { entity, skipped } = this;
    const { currentTick, tuning } = entity.world;
    for (const [earlier, until] of skipped) if (until <= currentTick) skipped.delete(earlier);
    skipped.set(target, dueTick(currentTick, tuning.detector.skipTime));
    this.onFindFire?.(entity, { x: target.x, z: target.z });
  }

  #keepWatch(): void {
    const valuables = this.#search.valuables(this.range);
    if (valuables !== this.#watching) for (const { entity } of valuables) this.#watch(entity);
    this.#watching = valuables;
    let burning = 0;
    for (const burnable of valuables) if (burnable.burning) burning++;
    const alarming = burning >= this.emergencyLevelFireThreshold;
    if (alarming && this.emergencyLevel <= 1) this.#restamp(1);
    this.emergencyBurnt = this.emergencyBurnt?.filter((expiry) => expiry > this.world.time);
    const calm = !alarming && this.emergencyLevel === 0 && this.emergencyBurnt?.length === 0;
    if (calm && this.#search.isVigilant) routineOf(this, this.scan)?.rest(Infinity);
    this.#judge();
  }

  #watch(entity: Entity): void {
    if (this.emergencyWatched?.has(entity)) return;
    this.emergencyWatched?.add(entity);
    this.listen(entity, "onburnt", this.onWatchedBurnt);
    this.listen(entity, "onremove", this.onWatchedRemoved);
  }

  #rouse(): void {
    routineOf(this, this.scan)?.rouse();
  }

  #changeLosses(change: number): void {
    if (!this.emergencyBurnt) return;
    this.#restamp(Math.min(Math.max(0, this.emergencyBurnt.length + change), this.emergencyLevelMax));
    this.#judge();
  }

  /** Losses expire one response period apart, counting from now. */
  #restamp(losses: number): void {
    this.#rouse();
    this.emergencyBurnt = Array.from(
      { length: losses },
      (_, i) => this.world.time + (i + 1) * this.emergencyResponsePeriod,
    );
  }

  #judge(): void {
    const losses = this.emergencyBurnt?.length ?? 0;
    const before = this.emergencyLevel;
    const warnedEnough = before > 0 && this.world.time - this.warningSince > this.world.tuning.detector.warningTime;
    if (losses >= this.emergencyLevelMax && warnedEnough && this.#search.taggedFire(this.range)) {
      this.#switchTo("emergency", this.#firstScanDelay());
    } else if (losses !== before) {
      this.emergencyLevel = losses;
      if (before === 0) this.warningSince = this.world.time;
      (before === 0 ? this.onBeginWarning : losses === 0 ? this.onEndWarning : this.onUpdateWarning)?.(
        this.entity,
        losses,
      );
    }
  }
}

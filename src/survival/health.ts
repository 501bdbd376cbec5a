import { finite, nonNegative, positive } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import { Entity } from "../engine/entity.js";
import { clamp } from "../engine/math.js";

const GHOST = ["playerghost"];
/** A grace longer than this shows as low fire damage while it lasts. */
const LONG_GRACE = 1;

/** A spell of fire damage. The times are readings of the clock. */
interface Scorching {
  since: number;
  lastDose: number;
  low: boolean;
}

/** Hit points, fire damage and lunar burn. At 0 the entity dies, and nothing hurts or heals it any more. */
export class Health extends Component {
  static readonly key: string = "health";

  #max = this.world.tuning.player.health;
  #current = this.#max;
  #fireDamageScale = 1;
  #fireGrace = this.world.tuning.fireDamage.grace;
  /** @internal */
  scorching: Scorching | undefined = undefined;
  /** @internal */
  windowStart: number | undefined = undefined;
  /** @internal */
  windowDamage = 0;
  /** @internal */
  lunarSources: readonly (Entity | string)[] = [];

  get max(): number {
    return this.#max;
  }
  set max(value: number) {
    if (positive("health.max", value) < this.#max) this.#current = Math.min(this.#current, value);
    this.#max = value;
  }

  /** Use `doDelta`. Assigning 0 kills too, and assigning more revives. What is over `max` goes on the next tick. */
  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    const wasDead = this.dead;
    this.#current = nonNegative("health.current", value);
    if (!isLive(this)) return;
    if (value > this.#max) this.after(0, this.settle);
    if (this.dead && !wasDead) this.emit("death", { cause: "unknown" });
  }

  get fireDamageScale(): number {
    return this.#fireDamageScale;
  }
  set fireDamageScale(value: number) {
    this.#fireDamageScale = nonNegative("health.fireDamageScale", value);
  }

  /** Seconds in a fire before it starts to hurt. */
  get fireGrace(): number {
    return this.#fireGrace;
  }
  set fireGrace(value: number) {
    this.#fireGrace = nonNegative("health.fireGrace", value);
  }

  get dead(): boolean {
    return this.#current === 0;
  }

  get takingFireDamage(): boolean {
    return this.scorching !== undefined;
  }

  get lunarBurning(): boolean {
    return this.lunarSources.length > 0;
  }

  override derivedTags(): readonly string[] {
    return this.dead && this.entity.givenTags.has("player") ? GHOST : [];
  }

  getPercent(): number {
    return Math.min(1, this.#current / this.#max);
  }

  doDelta(amount: number, cause = "unknown"): void {
    this.guard("doDelta");
    this.#change(finite("A change of health", amount), cause);
  }

  /** Takes a blow and pushes `attacked`. */
  attack(damage: number, attacker?: Entity): void {
    this.guard("attack");
    nonNegative("Damage", damage);
    attacker?.assertPeer(this.entity, "health.attack");
    if (this.dead) return;
    this.#change(-damage, attacker?.prefab ?? "attack");
    this.emit("attacked", { damage, attacker });
  }

  /** Takes one dose of fire. Doses hurt once the grace has passed, or `atOnce`. */
  doFireDamage(amount: number, atOnce = false): void {
    this.guard("doFireDamage");
    nonNegative("Fire damage", amount);
    if (this.dead) return;
    const now = this.world.time;
    const before = this.scorching;
    const since = before?.since ?? now;
    const inGrace = now - since <= this.#fireGrace;
    const low = this.#fireDamageScale === 0 || (inGrace && this.#fireGrace > LONG_GRACE);
    this.scorching = { since, lastDose: now, low };
    if (!before) {
      this.startUpdating();
      this.emit("startfiredamage", { low });
    } else if (before.low !== low) {
      this.emit("changefiredamage", { low });
    }
    if (atOnce || !inGrace) this.#burn(amount * this.#fireDamageScale, now);
  }

  override onUpdate(): void {
    if (this.scorching && this.world.time - this.scorching.lastDose <= this.world.tuning.fireDamage.timeout) return;
    this.scorching = undefined;
    this.stopUpdating();
    this.emit("stopfiredamage");
  }

  /** Lunar burn lasts while any source is registered. A source that is an entity ends when it is removed. */
  addLunarBurn(source: Entity | string): void {
    this.guard("addLunarBurn");
    if (source instanceof Entity) this.listen(source, "onremove", this.onLunarSourceRemoved);
    if (this.lunarSources.includes(source)) return;
    this.lunarSources = [...this.lunarSources, source];
    if (this.lunarSources.length === 1) this.emit("startlunarburn");
  }

  removeLunarBurn(source: Entity | string): void {
    this.guard("removeLunarBurn");
    if (!this.lunarSources.includes(source)) return;
    if (source instanceof Entity) this.unlisten(source, "onremove", this.onLunarSourceRemoved);
    this.lunarSources = this.lunarSources.filter((other) => other !== source);
    if (this.lunarSources.length === 0) this.emit("stoplunarburn");
  }

  /** @internal */
  onLunarSourceRemoved(_: undefined, source: Entity): void {
    this.removeLunarBurn(source);
  }

  /** @internal Follows up an assignment. */
  settle(): void {
    this.doDelta(0);
  }

  #burn(damage: number, now: number): void {
    if (damage === 0) return;
    const { window, capPerWindow } = this.world.tuning.fireDamage;
    if (this.windowStart === undefined || now - this.windowStart > window) {
      this.windowStart = now;
      this.windowDamage = 0;
    }
    const allowed = Math.min(damage, capPerWindow - this.windowDamage);
    this.windowDamage += allowed;
    this.#change(-allowed, "fire");
  }

  #change(amount: number, cause: string): void {
    if (this.dead) return;
    this.#current = clamp(this.#current + amount, 0, this.#max);
    // A wall at 0 is only rubble.
    if (this.dead && !this.entity.givenTags.has("wall")) this.emit("death", { cause });
  }
}

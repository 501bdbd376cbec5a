import { finite, nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive } from "../engine/component.js";
import { clamp } from "../engine/math.js";
import type { Weather } from "../rules/weather.js";
import { airAround, ColdSpots } from "./air.js";
import { Health } from "./health.js";
import { HeatAround } from "./heat-around.js";
import { Inventory, outfitOf } from "./inventory.js";
import { NAKED, type Outfit } from "./outfit.js";
import { Shade } from "./shade.js";
import { insulationOfPhase, rateOf } from "./warmth.js";
import { Wetness } from "./wetness.js";

/** A body's warmth, which the air, nearby flames and its gear pull on every tick. */
export class Temperature extends Component {
  static readonly key: string = "temperature";

  /** The clock's reading when it first began to freeze, and to overheat. */
  frozeAt: number | undefined = undefined;
  overheatedAt: number | undefined = undefined;
  #current = this.world.tuning.player.temperature;
  readonly #figures = this.world.tuning.temperature;
  readonly #heaters = new HeatAround(this.entity);
  /** The weather in which a tick last left it as it was. The next will too, unless something changes. */
  #steadyIn: Weather | undefined;
  #air = 0;
  /** It wears nothing, and has no `Wetness` or `Shade`. */
  #bare = false;
  /** The body's other parts, as of this list of its components. */
  #partsAmong: readonly Component[] | undefined;
  #inventory: Inventory | undefined;
  #wetness: Wetness | undefined;
  #shade: Shade | undefined;
  /** As of the present tick. */
  #wearing = NAKED;
  #wet = 0;
  #sheltered = false;
  #winterInsulation = 0;
  #summerInsulation = 0;
  #beard = 0;

  /** Assigning it is `setTemperature`. The next tick brings it within the limits. */
  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    finite("temperature.current", value);
    if (isLive(this)) this.setTemperature(value);
    else this.#current = value;
  }

  /** The body's own, besides clothes and beard. It slows cooling in cold air. */
  get winterInsulation(): number {
    return this.#winterInsulation;
  }
  set winterInsulation(value: number) {
    this.#winterInsulation = nonNegative("temperature.winterInsulation", value);
    this.#steadyIn = undefined;
  }

  /** The body's own, besides clothes and shade. It slows warming in warm air. */
  get summerInsulation(): number {
    return this.#summerInsulation;
  }
  set summerInsulation(value: number) {
    this.#summerInsulation = nonNegative("temperature.summerInsulation", value);
    this.#steadyIn = undefined;
  }

  /** Insulation that counts for the body in cold air, and against it in warm air. */
  get beard(): number {
    return this.#beard;
  }
  set beard(value: number) {
    this.#beard = nonNegative("temperature.beard", value);
    this.#steadyIn = undefined;
  }

  /** With clothes and beard. */
  get totalWinterInsulation(): number {
    return this.#winterIn(outfitOf(this.entity));
  }

  /** With clothes, beard, shade and the time of day. */
  get totalSummerInsulation(): number {
    return this.#summerIn(outfitOf(this.entity), this.entity.find(Shade)?.sheltered ?? false);
  }

  get freezing(): boolean {
    return this.#current < this.#figures.freezingPoint;
  }

  get overheating(): boolean {
    return this.#current > this.#figures.overheatPoint;
  }

  override onAdd(): void {
    this.startUpdating();
  }

  override onRemove(): void {
    this.#heaters.release();
  }

  override onReplicated(): void {
    this.emitLocal("temperaturedelta");
  }

  getCurrent(): number {
    return this.#current;
  }

  setTemperature(value: number): void {
    this.guard("setTemperature");
    this.#steadyIn = undefined;
    this.#set(finite("A temperature", value));
  }

  override onUpdate(dt: number): void {
    if (dt === TICK_LENGTH && this.#isUndisturbed()) this.emitLocal("temperaturedelta");
    else this.#follow(dt);
    if (this.freezing) this.entity.find(Health)?.doDelta(-this.#figures.hurtRate * dt, "cold");
    else if (this.overheating) this.entity.find(Health)?.doDelta(-this.#figures.hurtRate * dt, "heat");
  }

  /** The quick test for a naked body that has settled. What is worn is a child. */
  #isUndisturbed(): boolean {
    const { entity } = this;
    const { world } = entity;
    if (this.#steadyIn !== world.weather || !this.#bare || entity.children.length > 0) return false;
    return this.#partsAmong === entity.components && this.#heaters.unchanged && !world.root.has(ColdSpots);
  }

  #follow(dt: number): void {
    const { entity } = this;
    const air = airAround(entity);
    if (this.#heaters.look() || air !== this.#air) this.#steadyIn = undefined;
    this.#air = air;
    if (this.#partsAmong !== entity.components) this.#findParts();
    this.#lookAtGear();
    if (this.#steadyIn === entity.world.weather && dt === TICK_LENGTH) this.emitLocal("temperaturedelta");
    else this.#move(dt);
  }

  #lookAtGear(): void {
    const outfit = this.#inventory?.outfit ?? NAKED;
    const wet = this.#wetness?.current ?? 0;
    const sheltered = this.#shade?.sheltered ?? false;
    if (outfit !== this.#wearing || wet !== this.#wet || sheltered !== this.#sheltered) this.#steadyIn = undefined;
    this.#wearing = outfit;
    this.#wet = wet;
    this.#sheltered = sheltered;
    this.#bare = outfit === NAKED && !this.#wetness && !this.#shade;
  }

  #findParts(): void {
    const { entity } = this;
    this.#partsAmong = entity.components;
    this.#inventory = entity.find(Inventory);
    this.#wetness = entity.find(Wetness);
    this.#shade = entity.find(Shade);
    this.#bare = false;
    this.#steadyIn = undefined;
  }

  #winterIn(outfit: Outfit): number {
    return this.#winterInsulation + this.#beard + outfit.winter;
  }

  #summerIn(outfit: Outfit, sheltered: boolean): number {
    const { weather, tuning } = this.world;
    const around = (sheltered ? tuning.shade.insulation : 0) + insulationOfPhase(weather.phase, this.#figures);
    return Math.max(0, this.#summerInsulation - this.#beard + outfit.summer + around);
  }

  #move(dt: number): void {
    const figures = this.#figures;
    const current = this.#current;
    const coldAir = this.#air < figures.warmAirPoint;
    const insulation = coldAir ? this.#winterIn(this.#wearing) : this.#summerIn(this.#wearing, this.#sheltered);
    const rate = rateOf(this.#pull(), current, coldAir, insulation, figures);
    const next = clamp(current + rate * dt, figures.limits[0], figures.limits[1]);
    const steady = Object.is(next, current) && dt === TICK_LENGTH && this.#heaters.predictable;
    this.#steadyIn = steady ? this.world.weather : undefined;
    this.#set(next);
  }

  /** It also tells the body's `Wetness` how much warmth there is to dry by. */
  #pull(): number {
    const wetness = this.#wetness;
    const { tuning } = this.world;
    const heaters = this.#heaters;
    const current = this.#current;
    const wet = this.#wet;
    const damping = wet > tuning.wetness.soakedPoint ? tuning.wetness.soakedFactor : 1;
    let pull = heaters.withFlames(this.#air - tuning.wetness.chill * wet - current, current, damping);
    pull += heaters.pullOfStones(current, damping);
    for (const cools of this.#wearing.cools) pull += Math.min(0, cools - current);
    if (this.#sheltered && current > tuning.shade.coolsAbove) pull += tuning.shade.coolsToward - current;
    if (wetness) wetness.warmthFelt = Math.min(1, heaters.warmth);
    return pull;
  }

  #set(value: number): void {
    const wasFreezing = this.freezing;
    const wasOverheating = this.overheating;
    this.#current = value;
    if (this.freezing !== wasFreezing) {
      if (!wasFreezing) this.frozeAt ??= this.world.time;
      this.emit(wasFreezing ? "stopfreezing" : "startfreezing");
    }
    if (this.overheating !== wasOverheating) {
      if (!wasOverheating) this.overheatedAt ??= this.world.time;
      this.emit(wasOverheating ? "stopoverheating" : "startoverheating");
    }
    this.emitLocal("temperaturedelta");
  }
}

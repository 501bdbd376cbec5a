import { finite, nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive } from "../engine/component.js";
import { clamp } from "../engine/math.js";
import type { Weather } from "../rules/weather.js";
import { airAround } from "./air.js";
import { Health } from "./health.js";
import { HeatAround } from "./heat-around.js";
import { Inventory } from "./inventory.js";
import { NAKED, type Outfit } from "./outfit.js";
import { Shade } from "./shade.js";
import { insulationOfPhase, rateOf } from "./warmth.js";
import { Wetness } from "./wetness.js";

/** The parts of a body that bear on its warmth, as of one list of its components. */
interface Body {
  readonly components: readonly Component[];
  readonly inventory: Inventory | undefined;
  readonly wetness: Wetness | undefined;
  readonly shade: Shade | undefined;
}

/** A body's warmth, which the air, nearby flames and its gear pull on every tick. */
export class Temperature extends Component {
  static readonly key: string = "temperature";

  /** The clock's reading when it first began to freeze, and to overheat. */
  frozeAt: number | undefined = undefined;
  overheatedAt: number | undefined = undefined;
  #current = this.world.tuning.player.temperature;
  #winterInsulation = 0;
  #summerInsulation = 0;
  #beard = 0;
  #knownBody: Body | undefined;
  readonly #figures = this.world.tuning.temperature;
  readonly #heaters = new HeatAround(this.entity);
  /** The weather in which a tick last left it as it was. The next will too, unless something changes. */
  #steadyIn: Weather | undefined;
  /** As of the present tick. */
  #air = 0;
  #wearing = NAKED;
  #wet = 0;
  #sheltered = false;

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
    return this.#winterInsulation + this.#beard + this.#outfit.winter;
  }

  /** With clothes, beard, shade and the time of day. */
  get totalSummerInsulation(): number {
    const { weather, tuning } = this.world;
    const shade = this.#body.shade?.sheltered ? tuning.shade.insulation : 0;
    const own = this.#summerInsulation - this.#beard + this.#outfit.summer;
    return Math.max(0, own + shade + insulationOfPhase(weather.phase, this.#figures));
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
    const { hurtRate } = this.#figures;
    const { inventory, wetness, shade } = this.#body;
    const air = airAround(this.entity);
    const outfit = inventory?.outfit ?? NAKED;
    const wet = wetness?.current ?? 0;
    const sheltered = shade?.sheltered ?? false;
    const asBefore =
      air === this.#air && outfit === this.#wearing && wet === this.#wet && sheltered === this.#sheltered;
    if (this.#heaters.look() || !asBefore) {
      this.#steadyIn = undefined;
      this.#air = air;
      this.#wearing = outfit;
      this.#wet = wet;
      this.#sheltered = sheltered;
    }
    if (this.#steadyIn === this.world.weather && dt === TICK_LENGTH) this.emitLocal("temperaturedelta");
    else this.#move(dt);
    if (this.freezing) this.entity.find(Health)?.doDelta(-hurtRate * dt, "cold");
    else if (this.overheating) this.entity.find(Health)?.doDelta(-hurtRate * dt, "heat");
  }

  get #body(): Body {
    const { entity } = this;
    if (this.#knownBody?.components !== entity.components) {
      this.#steadyIn = undefined;
      this.#knownBody = {
        components: entity.components,
        inventory: entity.find(Inventory),
        wetness: entity.find(Wetness),
        shade: entity.find(Shade),
      };
    }
    return this.#knownBody;
  }

  get #outfit(): Outfit {
    return this.#body.inventory?.outfit ?? NAKED;
  }

  #move(dt: number): void {
    const figures = this.#figures;
    const current = this.#current;
    const coldAir = this.#air < figures.warmAirPoint;
    const insulation = coldAir ? this.totalWinterInsulation : this.totalSummerInsulation;
    const rate = rateOf(this.#pull(), current, coldAir, insulation, figures);
    const next = clamp(current + rate * dt, figures.limits[0], figures.limits[1]);
    const steady = Object.is(next, current) && dt === TICK_LENGTH && this.#heaters.predictable;
    this.#steadyIn = steady ? this.world.weather : undefined;
    this.#set(next);
  }

  /** It also tells the body's `Wetness` how much warmth there is to dry by. */
  #pull(): number {
    const { wetness } = this.#body;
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

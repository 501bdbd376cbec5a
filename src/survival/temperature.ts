import { finite, nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { clamp } from "../engine/math.js";
import { Neighbourhood, type Neighbours } from "../engine/neighbourhood.js";
import type { Weather } from "../rules/weather.js";
import { airAround } from "./air.js";
import { Equippable } from "./equippable.js";
import { Health } from "./health.js";
import { Heater, HeatStore } from "./heater.js";
import { isHeld } from "./holding.js";
import { Inventory } from "./inventory.js";
import { Shade } from "./shade.js";
import { heaterPull, insulationOfPhase, nearnessOf, rateOf } from "./warmth.js";
import { Wetness } from "./wetness.js";

/** The parts of a body that bear on its warmth, as of one list of its components. */
interface Body {
  readonly components: readonly Component[];
  readonly inventory: Inventory | undefined;
  readonly wetness: Wetness | undefined;
  readonly shade: Shade | undefined;
}

const NOTHING: readonly never[] = [];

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
  readonly #heaters = new Neighbourhood(this.entity, Heater);
  /** The air and the flames in which a tick last left it as it was. The next will too, unless something changes. */
  #steadyIn: Weather | undefined;
  #air = 0;
  #steadyAmong: Neighbours<Heater> | undefined;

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
    let total = this.#winterInsulation + this.#beard;
    for (const item of this.#worn) total += item.find(Equippable)?.winter ?? 0;
    return total;
  }

  /** With clothes, beard, shade and the time of day. */
  get totalSummerInsulation(): number {
    const { weather, tuning } = this.world;
    let total = this.#summerInsulation - this.#beard + insulationOfPhase(weather.phase, this.#figures);
    for (const item of this.#worn) total += item.find(Equippable)?.summer ?? 0;
    if (this.#body.shade?.sheltered) total += tuning.shade.insulation;
    return Math.max(0, total);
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
    const { flameRadius, hurtRate } = this.#figures;
    const heaters = this.#heaters.within(flameRadius);
    const air = airAround(this.entity);
    if (air !== this.#air) this.#steadyIn = undefined;
    this.#air = air;
    const steady = this.#steadyIn === this.world.weather && this.#steadyAmong === heaters && dt === TICK_LENGTH;
    if (steady && this.#isBare()) this.emitLocal("temperaturedelta");
    else this.#move(dt, heaters);
    if (this.freezing) this.entity.find(Health)?.doDelta(-hurtRate * dt, "cold");
    else if (this.overheating) this.entity.find(Health)?.doDelta(-hurtRate * dt, "heat");
  }

  get #body(): Body {
    const { entity } = this;
    if (this.#knownBody?.components !== entity.components) {
      this.#knownBody = {
        components: entity.components,
        inventory: entity.find(Inventory),
        wetness: entity.find(Wetness),
        shade: entity.find(Shade),
      };
    }
    return this.#knownBody;
  }

  get #worn(): readonly Entity[] {
    return this.#body.inventory?.worn ?? NOTHING;
  }

  /** Clothes, wetness and shade change without notice, so only a body without them is ever steady. */
  #isBare(): boolean {
    const { inventory, wetness, shade } = this.#body;
    return wetness === undefined && shade === undefined && (inventory === undefined || inventory.worn.length === 0);
  }

  #move(dt: number, heaters: Neighbours<Heater>): void {
    const figures = this.#figures;
    const { weather } = this.world;
    const current = this.#current;
    const bare = this.#isBare();
    this.#steadyAmong = heaters;
    const fromAir = this.#air - current;
    const pull = this.#withHeaters(bare ? fromAir : fromAir + this.#pullOfOutfit(), heaters);
    const coldAir = this.#air < figures.warmAirPoint;
    const insulation = coldAir ? this.totalWinterInsulation : this.totalSummerInsulation;
    const rate = rateOf(pull, current, coldAir, insulation, figures);
    const next = clamp(current + rate * dt, figures.limits[0], figures.limits[1]);
    this.#steadyIn = bare && Object.is(next, current) && dt === TICK_LENGTH ? weather : undefined;
    this.#set(next);
  }

  /** Of wet clothes, of those that cool, and of shade. */
  #pullOfOutfit(): number {
    const { wetness, shade } = this.#body;
    const { tuning } = this.world;
    const current = this.#current;
    let pull = -tuning.wetness.chill * (wetness?.current ?? 0);
    for (const item of this.#worn) pull += Math.min(0, (item.find(Equippable)?.cools ?? current) - current);
    if (shade?.sheltered && current > tuning.shade.coolsAbove) pull += tuning.shade.coolsToward - current;
    return pull;
  }

  /** Adds the pull of flames and stones, and tells the body's `Wetness` how much warmth there is to dry by. */
  #withHeaters(otherPull: number, { components, distancesSquared }: Neighbours<Heater>): number {
    const figures = this.#figures;
    const current = this.#current;
    const { wetness } = this.#body;
    const { soakedPoint, soakedFactor } = this.world.tuning.wetness;
    const soaked = wetness !== undefined && wetness.current > soakedPoint;
    let pull = otherPull;
    let warmth = 0;
    for (let i = 0; i < components.length; i++) {
      const heater = components[i] as Heater;
      let { heat } = heater;
      let warms = heat > 0;
      if (heater instanceof HeatStore) {
        // What a stone gives off changes without notice too.
        this.#steadyAmong = undefined;
        const { radiance, entity } = heater;
        if (radiance === undefined) continue;
        ({ heat, warms } = radiance);
        if (entity.parent !== undefined && isHeld(entity)) {
          const felt = entity.parent === this.entity && heat > current === warms;
          if (felt) pull += heater.carriedStrength * (heat - current);
          continue;
        }
      } else if (heat === 0) continue;
      let nearness = nearnessOf(distancesSquared[i] as number, figures);
      if (nearness <= 0) continue;
      if (soaked) nearness = heat > 0 ? nearness * soakedFactor : nearness / soakedFactor;
      if (warms) warmth += nearness;
      pull += heaterPull(warms, heat, nearness, current, figures);
    }
    if (wetness !== undefined) wetness.warmthFelt = Math.min(1, warmth);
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

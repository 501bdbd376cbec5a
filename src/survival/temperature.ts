import { finite, nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import { Component, isLive } from "../engine/component.js";
import { clamp } from "../engine/math.js";
import { Neighbourhood, type Neighbours } from "../engine/neighbourhood.js";
import type { Weather } from "../rules/weather.js";
import { airAround } from "./air.js";
import { Health } from "./health.js";
import { Heater } from "./heater.js";

/** A body's warmth, which the air and nearby flames pull on every tick. */
export class Temperature extends Component {
  static readonly key: string = "temperature";

  #current = this.world.tuning.player.temperature;
  #winterInsulation = 0;
  #summerInsulation = 0;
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

  /** Slows cooling in cold air. */
  get winterInsulation(): number {
    return this.#winterInsulation;
  }
  set winterInsulation(value: number) {
    this.#winterInsulation = nonNegative("temperature.winterInsulation", value);
    this.#steadyIn = undefined;
  }

  /** Slows warming in warm air. */
  get summerInsulation(): number {
    return this.#summerInsulation;
  }
  set summerInsulation(value: number) {
    this.#summerInsulation = nonNegative("temperature.summerInsulation", value);
    this.#steadyIn = undefined;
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
    if (steady) this.emitLocal("temperaturedelta");
    else this.#move(dt, heaters);
    if (this.freezing) this.entity.find(Health)?.doDelta(-hurtRate * dt, "cold");
    else if (this.overheating) this.entity.find(Health)?.doDelta(-hurtRate * dt, "heat");
  }

  #move(dt: number, heaters: Neighbours<Heater>): void {
    const { limits, overheatPoint, flameRadius } = this.#figures;
    const { weather } = this.world;
    const { components, distancesSquared } = heaters;
    const current = this.#current;
    let pull = this.#air - current;
    for (let i = 0; i < components.length; i++) {
      const { heat } = components[i] as Heater;
      const nearness = 1 - (distancesSquared[i] as number) / (flameRadius * flameRadius);
      if (heat > 0) pull += Math.max(0, heat * nearness - current);
      else if (heat < 0) pull += Math.min(0, (heat - overheatPoint) * nearness + overheatPoint - current);
    }
    const rate = pull > 0 ? Math.min(pull, this.#fastestWarming()) : Math.max(pull, -this.#fastestCooling());
    const next = clamp(current + rate * dt, limits[0], limits[1]);
    this.#steadyIn = Object.is(next, current) && dt === TICK_LENGTH ? weather : undefined;
    this.#steadyAmong = heaters;
    this.#set(next);
  }

  #fastestWarming(): number {
    const figures = this.#figures;
    const { phase } = this.world.weather;
    if (this.#air < figures.warmAirPoint) {
      return this.#current <= figures.freezingPoint ? figures.urgentRecoveryRate : figures.recoveryRate;
    }
    const shade = phase === "day" ? 0 : phase === "dusk" ? figures.duskInsulation : figures.nightInsulation;
    return figures.baseInsulation / (figures.baseInsulation + this.#summerInsulation + shade);
  }

  #fastestCooling(): number {
    const figures = this.#figures;
    if (this.#air < figures.warmAirPoint) {
      return figures.baseInsulation / (figures.baseInsulation + this.#winterInsulation);
    }
    return this.#current >= figures.overheatPoint ? figures.urgentRecoveryRate : figures.recoveryRate;
  }

  #set(value: number): void {
    const wasFreezing = this.freezing;
    const wasOverheating = this.overheating;
    this.#current = value;
    if (this.freezing !== wasFreezing) this.emit(wasFreezing ? "stopfreezing" : "startfreezing");
    if (this.overheating !== wasOverheating) this.emit(wasOverheating ? "stopoverheating" : "startoverheating");
    this.emitLocal("temperaturedelta");
  }
}

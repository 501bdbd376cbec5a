import { finite } from "../engine/checks.js";
import { isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { atLevel, clamp } from "../engine/math.js";
import { Light } from "../fire/light.js";
import { Fueled } from "../fuel/fueled.js";
import type { StoneFigures } from "../rules/gear.js";
import { deepFreeze } from "../rules/tuning.js";
import { airAround } from "../survival/air.js";
import { HeatAround } from "../survival/heat-around.js";
import { HeatStore, type Radiance } from "../survival/heater.js";
import { GEAR_TAGS, hold, holderOf } from "../survival/holding.js";
import { Inventory, placeOf } from "../survival/inventory.js";
import { insulationOfPhase, rateOf } from "../survival/warmth.js";

export const FRIDGE_TAG = "fridge";

/** One of the stones in a fridge. */
export const storedIn = (thing: Entity): Entity | undefined =>
  thing.givenTags.has(FRIDGE_TAG) ? thing.children.find((child) => child.has(ThermalStone)) : undefined;

const COLDEST = 1;
const TEPID = 3;
const HOTTEST = 5;

const ALWAYS_TEPID: StoneFigures = deepFreeze({
  insulation: 0,
  bounds: [-Infinity, -Infinity, Infinity, Infinity],
  heat: [0],
  carried: 0,
  wear: 0,
  glow: 0,
});

/** The furthest that a stone has gone into range 1 or 5, which it pays for on coming back. */
interface Extreme {
  readonly hot: boolean;
  readonly temperature: number;
}

/**
 * Takes the temperature of the air and of flames, slowly, and warms or cools whoever carries it or stands near.
 * Its wear is its entity's `Fueled`, and its glow its entity's `Light`.
 *
 * @example
 * ```ts
 * const stone = world.spawn("heatrock");
 * stone.get(ThermalStone).setTemperature(90);
 * player.get(Inventory).give(stone);
 * ```
 */
export class ThermalStone extends HeatStore {
  static override readonly key: string = "emberwatch:thermalstone";

  figures = ALWAYS_TEPID;
  /** From 1 (frozen) through 3 (tepid) to 5 (glowing), as of the last change of temperature. */
  range = TEPID;
  /** @internal */
  extreme: Extreme | undefined = undefined;
  #temperature = airAround(this.entity);
  /** A change of hands is a change to the heaters around it, of which it is one. */
  #inFridge = false;
  readonly #heaters = new HeatAround(this.entity);

  /** Assigning it is `setTemperature`. The next tick brings it within the limits. */
  get temperature(): number {
    return this.#temperature;
  }
  set temperature(value: number) {
    if (isLive(this)) this.setTemperature(value);
    else this.#temperature = finite("A temperature", value);
  }

  override get radiance(): Radiance | undefined {
    const range = this.#rangeOf(this.#temperature - airAround(this.entity));
    return range === TEPID ? undefined : { warms: range > TEPID, heat: atLevel(this.figures.heat, range) };
  }

  override get carriedStrength(): number {
    return this.figures.carried;
  }

  override onAdd(): void {
    this.startUpdating();
  }

  override onRemove(): void {
    this.#heaters.release();
  }

  override derivedTags(): readonly string[] {
    return GEAR_TAGS;
  }

  setTemperature(value: number): void {
    this.guard("setTemperature");
    this.#set(finite("A temperature", value), airAround(this.entity));
  }

  /**
   * Puts it into something tagged `fridge`, from the ground or a pocket; `Inventory.give` takes it out again.
   * Returns false if that is no fridge, or if it is stored already.
   */
  storeIn(fridge: Entity): boolean {
    this.guard("storeIn");
    const { entity } = this;
    fridge.assertPeer(entity, "thermalStone.storeIn");
    if (!fridge.hasTag(FRIDGE_TAG) || placeOf(entity) === "stored") return false;
    holderOf(entity)?.find(Inventory)?.dropItem(entity);
    if (entity.isValid && fridge.isValid) hold(entity, fridge);
    return true;
  }

  override onUpdate(dt: number): void {
    const { weather, tuning } = this.world;
    const figures = tuning.temperature;
    const current = this.#temperature;
    const air = airAround(this.entity);
    let least = figures.limits[0];
    let rate: number;
    if (this.#heaters.look()) this.#inFridge = holderOf(this.entity)?.hasTag(FRIDGE_TAG) ?? false;
    if (this.#inFridge) {
      least = Math.max(least, Math.min(tuning.gear.fridge.temperature, air));
      rate = -tuning.gear.fridge.rate;
    } else {
      const coldAir = air < figures.warmAirPoint;
      const insulation = this.figures.insulation + (coldAir ? 0 : insulationOfPhase(weather.phase, figures));
      rate = rateOf(this.#heaters.withFlames(air - current, current, 1), current, coldAir, insulation, figures);
    }
    this.#set(clamp(current + rate * dt, least, figures.limits[1]), air);
  }

  #rangeOf(aboveAir: number): number {
    const { bounds } = this.figures;
    let range = COLDEST;
    while (range < HOTTEST && aboveAir > (bounds[range - 1] as number)) range++;
    return range;
  }

  #set(temperature: number, air: number): void {
    const before = this.range;
    const range = this.#rangeOf(temperature - air);
    this.#temperature = temperature;
    this.range = range;
    if (range !== before) this.#showRange();
    if (range === HOTTEST || range === COLDEST) this.#noteExtreme(range === HOTTEST);
    else if (this.extreme !== undefined) this.#comeBackFrom(this.extreme, air);
  }

  #showRange(): void {
    const { range, figures } = this;
    this.heat = range === TEPID ? 0 : atLevel(figures.heat, range);
    const light = this.entity.find(Light);
    if (light) {
      light.enabled = range === HOTTEST;
      light.steadyRadius = figures.glow;
    }
    this.emit("stonerangechanged", { range });
  }

  #noteExtreme(hot: boolean): void {
    const temperature = hot ? Math.ceil(this.#temperature) : Math.floor(this.#temperature);
    const { extreme } = this;
    const known =
      extreme?.hot === hot && (hot ? extreme.temperature >= temperature : extreme.temperature <= temperature);
    if (!known) this.extreme = { hot, temperature };
  }

  /** An extreme that the air has since caught up with is forgotten for nothing. */
  #comeBackFrom({ hot, temperature }: Extreme, air: number): void {
    const onItsSide = (range: number) => (hot ? range > TEPID : range < TEPID);
    const stillCounts = onItsSide(this.#rangeOf(temperature - air));
    if (stillCounts && onItsSide(this.range)) return;
    this.extreme = undefined;
    if (stillCounts) this.entity.find(Fueled)?.doDelta(-this.figures.wear);
  }
}

import type { Entity } from "../engine/entity.js";
import { Neighbourhood, type Neighbours } from "../engine/neighbourhood.js";
import type { Tuning } from "../rules/tuning.js";
import { Heater, HeatStore } from "./heater.js";
import { isHeld } from "./holding.js";

/** The flames and the stones that reach a body or a stone, kept as numbers until one of them changes. */
export class HeatAround extends Neighbourhood<Heater> {
  #seen: Neighbours<Heater> | undefined;
  /** How much of the warm ones reached it in the last pull that was worked out, summed. */
  warmth = 0;
  /** Pairs of a heat and a nearness, which is 1 at the heater and falls to 0 at the rim of its reach. */
  #flames: number[] = [];
  #loose: { stone: HeatStore; nearness: number }[] = [];
  #carried: HeatStore[] = [];
  readonly #centre: Entity;
  readonly #figures: Tuning["temperature"];

  constructor(centre: Entity) {
    super(centre, Heater);
    this.#centre = centre;
    this.#figures = centre.world.tuning.temperature;
  }

  /** Whether `look` will tell of any change while the centre's air stays as it is. The air at a loose stone may not. */
  get predictable(): boolean {
    return this.#loose.length === 0 && this.#carried.every(({ upToDate }) => upToDate);
  }

  /** Whether `look` would find no change. */
  get unchanged(): boolean {
    return this.within(this.#figures.flameRadius) === this.#seen;
  }

  /** Call it before asking anything else. Returns whether anything has changed since the last call. */
  look(): boolean {
    const heaters = this.within(this.#figures.flameRadius);
    if (heaters === this.#seen) return false;
    this.#sort(heaters);
    return true;
  }

  /** Adds the flames' pull on a temperature to `pull`. Being soaked multiplies a nearness by `damping`. */
  withFlames(pull: number, current: number, damping: number): number {
    const flames = this.#flames;
    let total = pull;
    this.warmth = 0;
    for (let i = 0; i < flames.length; i += 2) {
      const heat = flames[i] as number;
      total += this.#pullOf(heat > 0, heat, flames[i + 1] as number, current, damping);
    }
    return total;
  }

  /** Of stones on the ground, and of those that the centre carries. It follows `withFlames`. */
  pullOfStones(current: number, damping: number): number {
    let total = 0;
    for (const { stone, nearness } of this.#loose) {
      const { radiance } = stone;
      if (radiance) total += this.#pullOf(radiance.warms, radiance.heat, nearness, current, damping);
    }
    for (const stone of this.#carried) {
      const { radiance } = stone;
      if (radiance && radiance.heat > current === radiance.warms)
        total += stone.carriedStrength * (radiance.heat - current);
    }
    return total;
  }

  /** A warm heater never cools, and a cold one never warms. */
  #pullOf(warms: boolean, heat: number, nearness: number, current: number, damping: number): number {
    const felt = heat > 0 ? nearness * damping : nearness / damping;
    const { overheatPoint } = this.#figures;
    if (!warms) return Math.min(0, (heat - overheatPoint) * felt + overheatPoint - current);
    this.warmth += felt;
    return Math.max(0, heat * felt - current);
  }

  #sort(heaters: Neighbours<Heater>): void {
    const { flameRadius } = this.#figures;
    this.#seen = heaters;
    this.#flames = [];
    this.#loose = [];
    this.#carried = [];
    heaters.components.forEach((heater, i) => {
      const nearness = 1 - (heaters.distancesSquared[i] as number) / (flameRadius * flameRadius);
      if (nearness <= 0) return;
      if (!(heater instanceof HeatStore)) {
        if (heater.heat !== 0) this.#flames.push(heater.heat, nearness);
      } else if (!isHeld(heater.entity)) this.#loose.push({ stone: heater, nearness });
      else if (heater.entity.parent === this.#centre) this.#carried.push(heater);
    });
  }
}

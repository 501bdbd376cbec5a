import { finite, nonNegative } from "../../engine/checks.js";
import type { Entity } from "../../engine/entity.js";
import { easeOutCubic } from "../../engine/math.js";
import { Neighbourhood } from "../../engine/neighbourhood.js";
import type { Simulation } from "../../engine/simulation.js";
import { Health } from "../../survival/health.js";
import { HeatField, seasonFactor } from "./heat-field.js";
import { SpreadFigures } from "./spread-figures.js";

/** Takes heat from fires nearby until its flashpoint, and passes heat on while it burns. */
export class Propagator extends SpreadFigures {
  static readonly key = "propagator";

  #bodies: Neighbourhood<Health> | undefined;

  override onRemove(): void {
    this.releaseBodies();
    this.field.dismiss(this);
  }

  /** How far its heat reaches in the present season. */
  get reach(): number {
    return this.range * seasonFactor(this.world);
  }

  startSpreading(controlled = false): void {
    this.guard("startSpreading");
    this.spreading = controlled ? "controlled" : true;
    const { field } = this;
    field.start(field.rows.rowOf(this));
  }

  stopSpreading(): void {
    this.guard("stopSpreading");
    this.spreading = false;
    this.releaseBodies();
  }

  /** Lets it take heat again, from 0 or from up to `share` times its flashpoint. */
  reset(share = 0): void {
    this.guard("reset");
    this.heat =
      finite("A share of heat", share) === 0 ? 0 : share * easeOutCubic(this.entity.random()) * this.flashpoint;
    this.saturated = false;
  }

  /** Offers heat. It takes no more than its budget, and none when `fireimmune` or on scale flooring. */
  addHeat(amount: number, controlled = false): void {
    this.guard("addHeat");
    nonNegative("An amount of heat", amount);
    const { field } = this;
    if (this.acceptsHeat && !this.saturated) field.offer(this, amount, controlled);
  }

  /** @internal */
  startOwnTimer(delay: number): void {
    this.every(this.world.tuning.spread.period, this.run, delay);
  }

  /** @internal The work of an ordinary timer, which is what a snapshot holds. Most timers are the field's instead. */
  run(): void {
    const { field } = this;
    if (!field.run(field.rows.rowOf(this))) this.cancel(this.run);
  }

  /** @internal Deals a dose of fire damage to the bodies that are near enough. Returns whether any is in reach. */
  scorch(reach: number, dose: number): boolean {
    this.#bodies ??= new Neighbourhood(this.entity, Health);
    const { components, distancesSquared } = this.#bodies.within(reach);
    if (components.length === 0) return false;
    const damageReach = this.damageRange * seasonFactor(this.world);
    for (let i = 0; i < components.length && (distancesSquared[i] as number) < damageReach * damageReach; i++) {
      const health = components[i] as Health;
      if (health.attached) health.doFireDamage(dose);
    }
    return true;
  }

  /** @internal */
  protected onTakingHeat(): void {
    this.field.wakeAround(this);
  }

  private get field(): HeatField {
    return heatFieldOf(this.entity.world);
  }

  private releaseBodies(): void {
    this.#bodies?.release();
    this.#bodies = undefined;
  }
}

const newField = (world: Simulation) => new HeatField(world, Propagator);

export function heatFieldOf(world: Simulation): HeatField {
  return world.cache(newField);
}

/** The summed heat of everything within a distance of an entity, itself included. */
export function heatAround(entity: Entity, radius: number): number {
  const own = entity.find(Propagator);
  const field = heatFieldOf(entity.world);
  return field.heatAround(entity, own && field.rows.rowOf(own), radius);
}

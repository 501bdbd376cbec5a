import { finite, nonNegative } from "../engine/checks.js";
import type { Entity } from "../engine/entity.js";
import { easeOutCubic } from "../engine/math.js";
import { Neighbourhood, type Neighbours } from "../engine/neighbourhood.js";
import { Health } from "../survival/health.js";
import { SpreadFigures } from "./spread-figures.js";

/** The searches of a thing that is spreading fire. */
interface Reach {
  readonly things: Neighbourhood<Propagator>;
  readonly bodies: Neighbourhood<Health>;
}

/** Takes heat from fires nearby until its flashpoint, and passes heat on while it burns. */
export class Propagator extends SpreadFigures {
  static readonly key = "propagator";

  /** It has passed its flashpoint, and takes no more heat until it is reset. */
  saturated = false;
  /** `controlled` fires heat their neighbours but never set them smoldering. */
  spreading: boolean | "controlled" = false;
  /** How much more heat it can take before its next run. */
  private budget = 0;
  private running = false;
  /** It starts as NaN so that the runtime stores it as a fraction from the first; the constructor makes it 0. */
  #heat = Number.NaN;
  #reach: Reach | undefined;

  constructor(entity: Entity) {
    super(entity);
    this.#heat = 0;
  }

  get heat(): number {
    return this.#heat;
  }
  set heat(value: number) {
    this.#heat = finite("propagator.heat", value);
  }

  override onAdd(): void {
    this.drawBudget();
  }

  override onRemove(): void {
    this.releaseReach();
  }

  /** How far its heat reaches in the present season. */
  get reach(): number {
    return this.range * this.seasonFactor();
  }

  startSpreading(controlled = false): void {
    this.guard("startSpreading");
    this.spreading = controlled ? "controlled" : true;
    this.start();
  }

  stopSpreading(): void {
    this.guard("stopSpreading");
    this.spreading = false;
    this.releaseReach();
  }

  /** Lets it take heat again, from 0 or from up to `share` times its flashpoint. */
  reset(share = 0): void {
    this.guard("reset");
    this.#heat =
      finite("A share of heat", share) === 0 ? 0 : share * easeOutCubic(this.entity.random()) * this.flashpoint;
    this.saturated = false;
  }

  /** Offers heat. It takes no more than its budget, and none when `fireimmune` or on scale flooring. */
  addHeat(amount: number, controlled = false): void {
    this.guard("addHeat");
    nonNegative("An amount of heat", amount);
    if (this.acceptsHeat && !this.saturated) this.absorb(amount, controlled);
  }

  private run(): void {
    const { period } = this.world.tuning.spread;
    this.drawBudget();
    const decay = period * this.decayRate;
    this.#heat = this.#heat > 0 ? Math.max(0, this.#heat - decay) : Math.min(0, this.#heat + decay);
    if (this.spreading !== false) this.spread(period * this.heatOutput);
    if (this.spreading !== false || this.#heat !== 0) return;
    this.running = false;
    this.cancel(this.run);
    this.drawBudget();
  }

  private spread(dose: number): void {
    const { entity, reach } = this;
    this.#reach ??= { things: new Neighbourhood(entity, Propagator), bodies: new Neighbourhood(entity, Health) };
    const { things, bodies } = this.#reach;
    const { components, distancesSquared } = things.within(reach);
    const { leastHeatShare } = entity.world.tuning.spread;
    const controlled = this.spreading === "controlled";
    for (let i = 0; i < components.length; i++) {
      const other = components[i] as Propagator;
      if (other.saturated || !other.acceptsHeat || other === this) continue;
      const distanceSquared = distancesSquared[i] as number;
      const nearness = distanceSquared === 0 ? 1 : 1 - distanceSquared / (reach * reach);
      other.absorb(dose * Math.max(leastHeatShare, nearness), controlled);
    }
    if (this.#reach && entity.world.population.hasHad(Health)) this.scorch(bodies.within(reach), dose);
  }

  private scorch({ components, distancesSquared }: Neighbours<Health>, dose: number): void {
    const damageReach = this.damageRange * this.seasonFactor();
    for (let i = 0; i < components.length && (distancesSquared[i] as number) < damageReach * damageReach; i++) {
      const health = components[i] as Health;
      if (health.attached) health.doFireDamage(dose);
    }
  }

  private absorb(amount: number, controlled: boolean): void {
    const { entity } = this;
    if (entity.givenTags.has("fireimmune") || entity.world.ground.turfAt(entity.x, entity.z) === "scale") return;
    const taken = Math.min(amount, this.budget);
    this.budget -= taken;
    this.#heat += taken;
    if (this.#heat !== 0) this.start();
    if (this.#heat <= this.flashpoint) return;
    this.saturated = true;
    if (!controlled) this.emitLocal("flashpoint");
  }

  private start(): void {
    if (this.running) return;
    const { period, firstDelay } = this.world.tuning.spread;
    this.running = true;
    this.every(period, this.run, this.entity.randomIn(firstDelay));
  }

  private drawBudget(): void {
    const { period, budgetResistance } = this.world.tuning.spread;
    this.budget = (period * this.flashpoint) / (1 + budgetResistance * easeOutCubic(this.entity.random()));
  }

  private seasonFactor(): number {
    return this.world.weather.season === "spring" ? this.world.tuning.spread.springFactor : 1;
  }

  private releaseReach(): void {
    this.#reach?.things.release();
    this.#reach?.bodies.release();
    this.#reach = undefined;
  }
}

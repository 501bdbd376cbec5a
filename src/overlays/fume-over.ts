import { nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { distanceSquared } from "../engine/math.js";
import { CLOUD_TAG } from "../survival/spore-cloud.js";
import { Overlay } from "./overlay.js";

export interface FumeLayer {
  /** The opacity to draw, from 0 to 1. */
  level: number;
  /** The opacity that `level` is easing toward. */
  baseLevel: number;
  /** The speed of the easing. */
  k: number;
}

const isCloud = (entity: Entity) => entity.givenTags.has(CLOUD_TAG);

/** Two veils: `over` thickens near spore clouds and under a corrosive, and `top` shows a fume debuff. */
export class FumeOver extends Overlay {
  static readonly key: string = "fumeover";
  static readonly handlers: Handlers<FumeOver> = {
    startfumedebuff: (self, { debuff }) => self.#onFumeDebuff(debuff),
    startcorrosivedebuff: (self, { debuff }) => self.#onCorrosive(debuff),
  };

  readonly over: FumeLayer = { level: 0, baseLevel: 0, k: 1 };
  readonly top: FumeLayer = { level: 0, baseLevel: 0, k: 1 };
  readonly debuffs = new Set<Entity>();
  readonly corrosives = new Set<Entity>();
  /** Seconds between scans for clouds. */
  updatePeriod = this.world.tuning.overlays.fume.slowPeriod;

  get visible(): boolean {
    return this.over.level > 0 || this.top.level > 0;
  }

  override onAdd(): void {
    this.every(this.updatePeriod, this.updateLayers, 0);
  }

  turnOn(layer: FumeLayer, intensity = 1): void {
    const { level, speed } = this.world.tuning.overlays.fume;
    layer.baseLevel = level * nonNegative("A fume's intensity", intensity);
    layer.k = speed;
    if (layer.level !== layer.baseLevel) this.startUpdating();
  }

  turnOff(layer: FumeLayer): void {
    this.turnOn(layer, 0);
  }

  doUpdate(layer: FumeLayer, dt: number): void {
    layer.level = this.eased(layer.level, layer.baseLevel, layer.k, nonNegative("A time step", dt));
  }

  override onUpdate(dt: number): void {
    if (!this.counts(dt)) return;
    const { over, top } = this;
    this.doUpdate(over, dt);
    this.doUpdate(top, dt);
    if (over.level === over.baseLevel && top.level === top.baseLevel) this.stopUpdating();
  }

  /** Scans for clouds and aims both layers. */
  updateLayers(): void {
    if (this.corrosives.size > 0) return;
    const { slowPeriod, fullPeriod } = this.world.tuning.overlays.fume;
    const intensity = this.#intensity();
    this.turnOn(this.over, intensity);
    this.turnOn(this.top, this.debuffs.size > 0 && intensity < 1 ? 1 : 0);
    const period = intensity === 0 ? slowPeriod : intensity < 1 ? TICK_LENGTH : fullPeriod;
    if (period === this.updatePeriod) return;
    this.updatePeriod = period;
    this.every(period, this.updateLayers);
  }

  /** @internal */
  onDebuffRemoved(_: undefined, debuff: Entity): void {
    this.debuffs.delete(debuff);
    this.corrosives.delete(debuff);
    this.every(this.updatePeriod, this.updateLayers, 0);
  }

  #intensity(): number {
    if (!this.world.population.mayHaveTag(CLOUD_TAG)) return 0;
    const { radius, edgeDepth } = this.world.tuning.overlays.fume;
    const clouds = this.world.near(this.owner, radius, isCloud);
    if (clouds.length === 0 || this.owner.hasTag("playerghost")) return 0;
    let intensity = 0;
    for (const cloud of clouds) {
      const depth = (radius * radius - distanceSquared(cloud, this.owner)) / edgeDepth;
      intensity += depth >= 1 ? 1 : (depth * depth) / 2;
    }
    return Math.min(intensity, 1);
  }

  /** A debuff may have ended before its event arrives: on a replica, or through an earlier listener. */
  #track(debuff: Entity, tracked: Set<Entity>): boolean {
    if (tracked.has(debuff) || !debuff.isValid) return false;
    this.listen(debuff, "onremove", this.onDebuffRemoved);
    tracked.add(debuff);
    return true;
  }

  #onFumeDebuff(debuff: Entity): void {
    if (!this.#track(debuff, this.debuffs)) return;
    this.every(this.updatePeriod, this.updateLayers);
    this.updateLayers();
  }

  #onCorrosive(debuff: Entity): void {
    if (!this.#track(debuff, this.corrosives)) return;
    this.turnOn(this.over);
    this.turnOff(this.top);
  }
}

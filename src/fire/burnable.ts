import type { Amounts } from "../catalog/thing.js";
import { finite, nonNegative, oneOf, whole } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { Fueled } from "../fuel/fueled.js";
import { FireCensus } from "./fire-census.js";
import { FireFX } from "./fire-fx.js";
import { leaveAsh, leaveDrops, scatterDrops } from "./remains.js";
import { smolderTimeAfter } from "./smolder-pace.js";
import { heatAround, Propagator } from "./spread/propagator.js";

const OUTCOMES = ["ash", "nothing", "burnt", "itself"] as const;

export interface BurnTraits {
  /** Seconds until it has burnt down. Without one it burns until it is put out. */
  readonly burnTime: number | undefined;
  /** What is left: ash, nothing, a `burnt` shell that never burns again, or the thing `itself`, unharmed. */
  readonly burnsTo: (typeof OUTCOMES)[number];
  /** The prefab of its flame. */
  readonly flame: string;
  readonly flameLevel: number;
  /** Whether a wildfire can start on it. */
  readonly wildfireStarter: boolean;
  /** What it leaves besides, in a world with `Loot`. */
  readonly drops?: Amounts;
  /** A burnt tree's drops fall later, and clear of this. */
  readonly trunkRadius?: number;
}

export type BurnState = "idle" | "smoldering" | "burning" | "burnt";

const DEFAULT_TRAITS: BurnTraits = Object.freeze({
  burnTime: undefined,
  burnsTo: "ash",
  flame: "fire",
  flameLevel: 1,
  wildfireStarter: false,
});
const TAGS: Readonly<Record<BurnState, readonly string[]>> = {
  idle: [],
  smoldering: ["smolder"],
  burning: ["fire"],
  burnt: ["burnt"],
};

/** Checked traits that any number of things can share. */
export function burnTraits(changes: Partial<BurnTraits>, base = DEFAULT_TRAITS): BurnTraits {
  const traits = { ...base, ...changes };
  if (traits.burnTime !== undefined) nonNegative("A burn time", traits.burnTime);
  oneOf("burnsTo", traits.burnsTo, OUTCOMES);
  whole("A flame level", traits.flameLevel, 1);
  return Object.freeze(traits);
}

/** Something that can smolder, burn and be put out. */
export class Burnable extends Component {
  static readonly key: string = "burnable";
  static readonly handlers: Handlers<Burnable> = { flashpoint: (self) => self.startSmoldering() };

  /** Change them with `configure`. */
  traits = DEFAULT_TRAITS;
  /** The child entity with the `FireFX`, while it burns. */
  flame: Entity | undefined = undefined;
  /** While it smolders: the seconds until it ignites, at the usual pace. */
  smolderTimeLeft: number | undefined = undefined;
  #state: BurnState = "idle";

  /** Use `ignite`, `startSmoldering`, `extinguish` and `markBurnt`. An assignment makes those calls, which may refuse. */
  get state(): BurnState {
    return this.#state;
  }
  set state(value: BurnState) {
    oneOf("burnable.state", value, Object.keys(TAGS));
    if (!isLive(this)) this.#state = value;
    else if (value !== this.#state) this.#become(value);
  }

  get burning(): boolean {
    return this.state === "burning";
  }

  get smoldering(): boolean {
    return this.state === "smoldering";
  }

  get burnt(): boolean {
    return this.state === "burnt";
  }

  /** Whether `ignite` would work. A fuelled thing needs fuel. */
  get canIgnite(): boolean {
    const { entity } = this;
    return !this.burning && !this.burnt && !entity.givenTags.has("fireimmune") && !entity.find(Fueled)?.isEmpty();
  }

  /** Seconds until it has burnt down, if it is burning toward an end. Known on the master only. */
  get burnTimeLeft(): number | undefined {
    return this.timeUntil(this.burnDown);
  }

  override derivedTags(): readonly string[] {
    return TAGS[this.state];
  }

  override onRemove(): void {
    this.#enter("idle");
    this.flame?.remove();
    this.flame = undefined;
    if (this.entity.isValid) this.entity.find(Propagator)?.stopSpreading();
  }

  configure(changes: Partial<BurnTraits>): this {
    this.guard("configure");
    this.traits = burnTraits(changes, this.traits);
    return this;
  }

  /** Sets it alight and returns true, unless it cannot ignite. A `controlled` fire sets nothing else smoldering. */
  ignite(options: { source?: Entity | undefined; controlled?: boolean } = {}): boolean {
    this.guard("ignite");
    const { source, controlled = false } = options;
    source?.assertPeer(this.entity, "burnable.ignite");
    if (this.canIgnite) this.stopSmoldering();
    if (!this.attached || !this.canIgnite) return false;
    const { entity, traits } = this;
    const flame = this.world.spawn(traits.flame, { parent: entity });
    if (!this.attached) return false;
    this.flame = flame;
    this.#enter("burning");
    flame.find(FireFX)?.setLevel(traits.flameLevel, false, controlled);
    try {
      this.emit("onignite", { source });
    } finally {
      if (this.burning) this.#startBurning(controlled);
    }
    return true;
  }

  /**
   * Puts out a fire or a smolder, and returns whether there was one. With a `heatShare` the thing's heat is
   * reset to that share: 0 for cold, below 0 for chilled. Without one, a thing that was burning stays hot.
   */
  extinguish(heatShare?: number): boolean {
    this.guard("extinguish");
    if (heatShare !== undefined) finite("A share of heat", heatShare);
    if (!this.burning) return this.stopSmoldering(heatShare);
    if (heatShare !== undefined) this.entity.find(Propagator)?.reset(heatShare);
    this.#goOut("idle");
    return true;
  }

  /** Returns whether it started to. */
  startSmoldering(): boolean {
    this.guard("startSmoldering");
    if (this.smoldering || !this.canIgnite) return false;
    const { entity } = this;
    const { period, timeWithoutSpread } = this.world.tuning.smolder;
    this.#enter("smoldering");
    this.smolderTimeLeft = entity.find(Propagator)?.flashpoint ?? entity.randomWholeIn(timeWithoutSpread);
    this.every(period, this.smolder, entity.random() * period);
    this.emit("startsmoldering");
    return true;
  }

  /** Resets its heat as well. Returns whether it was smoldering. */
  stopSmoldering(heatShare = 0): boolean {
    this.guard("stopSmoldering");
    if (!this.smoldering) return false;
    this.entity.find(Propagator)?.reset(heatShare);
    this.#enter("idle");
    this.emit("stopsmoldering");
    return true;
  }

  /** Sizes the flame, if there is one. */
  setFlameLevel(level: number, percent = 1): void {
    this.guard("setFlameLevel");
    finite("A flame's percent", percent);
    const effect = this.flame?.find(FireFX);
    effect?.setLevel(level, false, effect.controlledBurn);
    if (effect?.attached) effect.setPercentInLevel(percent);
  }

  /** Makes it a burnt shell at once, with no `onburnt`: for a thing that burnt before this world began. */
  markBurnt(): void {
    this.guard("markBurnt");
    if (this.burning) this.#goOut("burnt");
    else this.#enter("burnt");
    this.coolOff();
  }

  #startBurning(controlled: boolean): void {
    const { entity, traits } = this;
    entity.find(Fueled)?.startConsuming();
    entity.find(Propagator)?.startSpreading(controlled);
    if (traits.burnTime !== undefined) this.after(traits.burnTime, this.burnDown);
  }

  /** @internal */
  smolder(): void {
    const { entity, world } = this;
    const figures = world.tuning.smolder;
    const heat = heatAround(entity, figures.heatRadius);
    const timeLeft = smolderTimeAfter(this.smolderTimeLeft ?? 0, heat, world.weather.rain, figures);
    this.smolderTimeLeft = timeLeft;
    const flashpoint = entity.find(Propagator)?.flashpoint ?? Number.POSITIVE_INFINITY;
    if (timeLeft <= 0 && this.canIgnite) this.ignite();
    else if (timeLeft <= 0 || timeLeft > figures.rainedOutFactor * flashpoint) this.stopSmoldering();
  }

  /** @internal */
  burnDown(): void {
    const { entity, world } = this;
    const { burnsTo, drops, trunkRadius } = this.traits;
    world.root.get(FireCensus).countBurnt(entity.prefab);
    this.emit("onburnt");
    if (!this.attached) return;
    if (burnsTo === "ash") leaveAsh(entity);
    if (burnsTo === "burnt" && trunkRadius !== undefined) this.after(world.tuning.drops.treeDelay, this.shedDrops);
    else if (drops) leaveDrops(entity, drops);
    if (!this.attached) return;
    if (burnsTo === "ash" || burnsTo === "nothing") {
      entity.remove();
      return;
    }
    const state = burnsTo === "burnt" ? "burnt" : "idle";
    if (this.burning) this.#goOut(state);
    else this.#enter(state);
    if (burnsTo === "burnt") this.after(world.tuning.spread.burntTreeDelay, this.coolOff);
  }

  /** @internal From now on it burns until it is put out or removed. */
  neverBurnDown(): void {
    this.configure({ burnTime: undefined });
    this.cancel(this.burnDown);
  }

  /** @internal */
  shedDrops(): void {
    const { drops = {}, trunkRadius = 0 } = this.traits;
    scatterDrops(this.entity, drops, trunkRadius);
  }

  /** @internal A burnt tree loses its spread and its heat; other burnt things go on taking heat. */
  coolOff(): void {
    if (this.attached && this.entity.givenTags.has("tree")) this.entity.removeComponent(Propagator);
  }

  #become(state: BurnState): void {
    if (state === "burnt") {
      this.markBurnt();
      return;
    }
    if (this.burnt) this.#enter("idle");
    if (state === "burning") this.ignite();
    else this.extinguish();
    if (state === "smoldering" && this.attached) this.startSmoldering();
  }

  #goOut(state: BurnState): void {
    const { entity, flame } = this;
    this.#enter(state);
    this.flame = undefined;
    entity.find(Propagator)?.stopSpreading();
    entity.find(Fueled)?.stopConsuming();
    flame?.find(FireFX)?.extinguish();
    flame?.remove();
    this.emit("onextinguish");
  }

  /** The one place where the state changes, so that the census and the timers cannot fall out of step. */
  #enter(state: BurnState): void {
    const census = this.world.root.get(FireCensus);
    if (this.burning) {
      census.burning--;
      this.cancel(this.burnDown);
    } else if (this.smoldering) {
      census.smoldering--;
      this.smolderTimeLeft = undefined;
      this.cancel(this.smolder);
    }
    this.#state = state;
    if (this.burning) census.burning++;
    else if (this.smoldering) census.smoldering++;
    if (state !== "idle") this.world.grid.stir(this.entity);
    if (this.burning || this.smoldering) for (const watcher of census.watchers) watcher.onFire();
  }
}

import type { HearthDesign } from "../catalog/hearths.js";
import { finite } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import { playAnimation, playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { Lifetime } from "../engine/lifetime.js";
import { atLevel } from "../engine/math.js";
import { Burnable } from "../fire/burnable.js";
import { leave } from "../fire/remains.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Fueled } from "../fuel/fueled.js";
import { RainImmunity } from "./rain-immunity.js";

const STATUSES = ["OUT", "EMBERS", "LOW", "NORMAL", "HIGH"];
const PORTABLE_STATUSES = ["OUT", "EMBERS", "NORMAL", "GENERIC"];

/** The components that a spent fire loses. They go by key, as two of them belong to `play`, which builds on hearths. */
const LOST_WHEN_SPENT = ["cooker", "propagator", "workable"];

/** The game's save record of a hearth; its fuel has a record of its own. */
export interface HearthRecord {
  queuedCharcoal?: boolean;
}

/** Makes a fuelled, burnable entity a fire that follows its fuel: a campfire or a fire pit. */
export class Hearth extends Component {
  static readonly key: string = "hearth";
  static readonly handlers: Handlers<Hearth> = {
    onfueldsectionchanged: (self) => self.#onFuelChange(),
    fuelconsumed: (self) => self.#onUpdateFueled(),
    onignite: (self) => self.updateFuelRate(),
    onextinguish: (self) => self.entity.find(Fueled)?.initializeFuelLevel(0),
    takefuel: (self) => playSound(self.entity, "addFuel"),
    onbuilt: (self) => self.#cue("place"),
    worked: (self) => self.#cue("hit"),
    workfinished: (self) => self.#onHammered(),
  };

  /** What becomes of it when it goes out or is broken. */
  kind: HearthDesign["kind"] = "pit";
  disableCharcoal = false;
  /** It has reached its top section, and will drop charcoal when it goes out. */
  queuedCharcoal = false;
  /** It burnt once, has gone out, and is about to be removed. */
  spent = false;
  #rainFactor = 0;

  /** How much faster it burns in a downpour. */
  get rainFactor(): number {
    return this.#rainFactor;
  }
  set rainFactor(value: number) {
    this.#rainFactor = finite("hearth.rainFactor", value);
  }

  getStatus(viewer?: Entity): string {
    const statuses = this.kind === "portable" ? PORTABLE_STATUSES : STATUSES;
    const section = this.entity.find(Fueled)?.getCurrentSection() ?? 0;
    const status = statuses[Math.min(section, statuses.length - 1)] as string;
    const awaitsNight = viewer?.hasTag("storyteller") && this.world.weather.phase !== "night";
    return status === "GENERIC" && awaitsNight ? "NORMAL" : status;
  }

  /** Works out the fuel rate from the rain. It runs on lighting and after each consumption tick. */
  updateFuelRate(): void {
    const { entity } = this;
    const fueled = entity.find(Fueled);
    if (fueled) fueled.rate = entity.has(RainImmunity) ? 1 : 1 + this.rainFactor * this.world.weather.rain;
  }

  /** Drops the queued charcoal, and returns whether there was any. */
  dropCharcoal(): boolean {
    this.guard("dropCharcoal");
    if (!this.queuedCharcoal) return false;
    this.queuedCharcoal = false;
    this.#drop("charcoal");
    return true;
  }

  onSave(): HearthRecord {
    return this.queuedCharcoal ? { queuedCharcoal: true } : {};
  }

  onLoad(record: HearthRecord | undefined): void {
    this.guard("onLoad");
    if (record?.queuedCharcoal && !this.disableCharcoal) this.queuedCharcoal = true;
  }

  #onFuelChange(): void {
    const { entity } = this;
    const fueled = entity.find(Fueled);
    const burnable = entity.find(Burnable);
    if (this.spent || !fueled || !burnable) return;
    const section = fueled.getCurrentSection();
    if (section === 0) {
      this.#goOut(burnable, fueled);
      return;
    }
    if (section === fueled.sections && !this.disableCharcoal) this.queuedCharcoal = true;
    const propagator = entity.find(Propagator);
    if (propagator) {
      const { spreadRange, heatOutput } = this.world.tuning.campfire;
      propagator.range = atLevel(spreadRange, section);
      propagator.heatOutput = atLevel(heatOutput, section);
    }
    if (!burnable.burning) burnable.configure({ flameLevel: section }).ignite();
    this.#sizeFlame();
  }

  #onUpdateFueled(): void {
    this.updateFuelRate();
    this.#sizeFlame();
  }

  #sizeFlame(): void {
    const fueled = this.entity.find(Fueled);
    if (fueled) this.entity.find(Burnable)?.setFlameLevel(fueled.getCurrentSection(), fueled.getSectionPercent());
  }

  #goOut(burnable: Burnable, fueled: Fueled): void {
    const { entity } = this;
    if (this.kind === "once") {
      this.spent = true;
      fueled.accepting = false;
      for (const key of LOST_WHEN_SPENT) {
        const type = this.world.definitions.component(key);
        if (type) entity.removeComponent(type);
      }
      entity.addTag("NOCLICK").addTag("fireimmune").removeTag("storytellingprop");
      entity.add(Lifetime).start(this.world.tuning.campfire.lingerTime);
    }
    if (this.attached && !this.dropCharcoal() && this.spent) this.#drop("ash");
    if (burnable.attached) burnable.extinguish();
  }

  #onHammered(): void {
    if (this.kind === "portable") return;
    playSound(this.entity, "collapse");
    playAnimation(this.entity, "collapse");
    this.#drop("ash");
    this.entity.remove();
  }

  #drop(prefab: string): void {
    leave(this.world, prefab, this.entity);
  }

  #cue(name: "place" | "hit"): void {
    playAnimation(this.entity, name);
    playSound(this.entity, name);
  }
}

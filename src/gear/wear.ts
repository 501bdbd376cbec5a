import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { Fueled } from "../fuel/fueled.js";
import { placeOf } from "../survival/inventory.js";
import { Lamp } from "./lamp.js";

/** Uses up its entity's `Fueled` while it is worn: a hat wears out as a torch burns down. At 0 the entity is removed. */
export class Wear extends Component {
  static readonly key: string = "emberwatch:wear";
  static readonly handlers: Handlers<Wear> = {
    equipped: (self) => self.#start(),
    unequipped: (self) => stop(self.entity),
    onpickup: (self) => stop(self.entity),
    ondropped: (self) => self.litOnGround && self.#start(),
    takefuel: (self) => self.keptEmpty && placeOf(self.entity) === "worn" && self.#start(),
  };

  /** At 0 it only stops, and starts again if it is given fuel while worn. */
  keptEmpty = false;
  /** It starts when it is dropped, and can be switched where it lies. */
  litOnGround = false;

  get on(): boolean {
    return this.entity.find(Fueled)?.consuming ?? false;
  }

  /** Whether `turnOn` and `turnOff` can reach it now. */
  get switchable(): boolean {
    return this.litOnGround && placeOf(this.entity) === "ground";
  }

  override onAdd(): void {
    this.entity.add(Fueled).depleted ??= runOut;
  }

  /** Returns false if it is not `switchable`, is empty, or is on already. */
  turnOn(): boolean {
    this.guard("turnOn");
    return this.switchable && this.#start();
  }

  /** Returns false if it is not `switchable`, or is off already. */
  turnOff(): boolean {
    this.guard("turnOff");
    if (!this.switchable || !this.on) return false;
    stop(this.entity);
    return true;
  }

  #start(): boolean {
    const fueled = this.entity.find(Fueled);
    if (!fueled || fueled.isEmpty() || fueled.consuming) return false;
    fueled.startConsuming();
    this.entity.find(Lamp)?.followFuel();
    return true;
  }
}

function stop(item: Entity): void {
  item.find(Fueled)?.stopConsuming();
  item.find(Lamp)?.followFuel();
}

function runOut(item: Entity): void {
  if (item.find(Wear)?.keptEmpty) stop(item);
  else if (item.has(Wear)) item.remove();
}

export const WEAR_CALLBACKS = { "wear.runOut": runOut };

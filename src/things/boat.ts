import type { Amounts } from "../catalog/thing.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { Burnable } from "../fire/burnable.js";
import { leaveDrops } from "../fire/remains.js";
import { Health } from "../survival/health.js";

/** A hull that its own fires eat, until it sinks at 0 health. */
export class Boat extends Component {
  static readonly key: string = "emberwatch:boat";
  static readonly handlers: Handlers<Boat> = { death: (self) => self.#sink() };

  /** What each burning point costs it, per second. */
  fireDamage = 0;
  drops: Amounts = Object.freeze({});
  /** The prefabs of `drops` that land burning. */
  dropsAlight: readonly string[] = Object.freeze([]);

  #sink(): void {
    this.emit("ondestroyed", { cause: "sinking" });
    this.entity.remove();
    for (const drop of leaveDrops(this.entity, this.drops)) {
      if (this.dropsAlight.includes(drop.prefab)) drop.find(Burnable)?.ignite();
    }
  }
}

/** One of the places at which a boat burns. The boat's own entity is the one at its centre. */
export class FirePoint extends Component {
  static readonly key: string = "emberwatch:firepoint";
  static readonly handlers: Handlers<FirePoint> = {
    onignite: (self) => self.every(1, self.eatHull),
    onextinguish: (self) => self.cancel(self.eatHull),
  };

  boat: Entity | undefined = undefined;

  fixTo(boat: Entity): void {
    this.guard("fixTo");
    this.boat = boat;
    if (boat !== this.entity) this.listen(boat, "onremove", this.onBoatRemoved);
  }

  /** @internal */
  eatHull(): void {
    this.boat?.find(Health)?.doDelta(-(this.boat.find(Boat)?.fireDamage ?? 0), "fire");
  }

  /** @internal */
  onBoatRemoved(): void {
    this.entity.remove();
  }
}

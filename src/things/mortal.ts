import type { Amounts } from "../catalog/thing.js";
import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { Burnable } from "../fire/burnable.js";
import { leaveDrops } from "../fire/remains.js";

/** A thing that dies at 0 health. It then never burns down, but spreads its fire until it is gone. */
export class Mortal extends Component {
  static readonly key: string = "emberwatch:mortal";
  static readonly handlers: Handlers<Mortal> = { death: (self) => self.#die() };

  drops: Amounts = Object.freeze({});

  /** @internal */
  vanish(): void {
    this.entity.remove();
  }

  #die(): void {
    const burnable = this.entity.find(Burnable);
    if (burnable?.burnt) return;
    burnable?.neverBurnDown();
    this.after(this.world.tuning.dying.lingerTime, this.vanish);
    this.emit("ondestroyed", { cause: "death" });
    leaveDrops(this.entity, this.drops);
  }
}

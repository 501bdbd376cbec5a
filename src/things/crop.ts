import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { leaveDrops } from "../fire/remains.js";
import { Witherable } from "../fire/witherable.js";

/** What grows on an old farm. It burns by itself, and while it stands no detector or wildfire sees the farm. */
export class Crop extends Component {
  static readonly key: string = "emberwatch:crop";
  static readonly handlers: Handlers<Crop> = { onburnt: (self) => self.#roast() };

  farm: Entity | undefined = undefined;
  /** The prefab that a fire makes of it, unless it has withered. */
  roastsTo = "seeds_cooked";

  override onRemove(): void {
    if (this.farm?.isValid) this.farm.removeTag("NOCLICK");
  }

  plantOn(farm: Entity): void {
    this.guard("plantOn");
    this.listen(farm, "onburnt", this.onFarmBurnt);
    this.listen(farm, "onremove", this.onFarmRemoved);
    this.farm = farm.addTag("NOCLICK");
  }

  /** @internal */
  onFarmBurnt(): void {
    this.#roast();
    this.entity.remove();
  }

  /** @internal */
  onFarmRemoved(): void {
    this.entity.remove();
  }

  #roast(): void {
    leaveDrops(this.entity, { [this.entity.find(Witherable)?.withered ? "ash" : this.roastsTo]: 1 });
  }
}

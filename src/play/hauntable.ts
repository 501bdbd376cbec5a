import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { Fueled } from "../fuel/fueled.js";

/** A fire that a ghost can try to feed. */
export class Hauntable extends Component {
  static readonly key: string = "hauntable";

  /** The chance that a haunt works. */
  chance = 0;
  /** The fuel that a haunt adds when it works. */
  fuel = 0;
  /** What the last haunt was worth to the ghost: 0 unless it worked. */
  hauntValue = 0;
  haunted = false;

  override derivedTags(): readonly string[] {
    return this.haunted ? ["haunted"] : [];
  }

  /** Returns whether it worked. Either way the entity is `haunted` for a while. */
  doHaunt(haunter?: Entity): boolean {
    this.guard("doHaunt");
    haunter?.assertPeer(this.entity, "hauntable.doHaunt");
    const { duration, value } = this.world.tuning.haunt;
    const fueled = this.entity.find(Fueled);
    const works = fueled?.accepting === true && !fueled.isEmpty() && this.entity.random() <= this.chance;
    this.hauntValue = works ? value : 0;
    this.haunted = true;
    this.after(duration, this.calm);
    if (works) fueled.doDelta(this.fuel);
    this.emit("haunted", { haunter });
    return works;
  }

  /** @internal */
  calm(): void {
    this.haunted = false;
  }
}

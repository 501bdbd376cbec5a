import { Component } from "../engine/component.js";
import { Lifetime } from "../engine/lifetime.js";
import { Health } from "./health.js";

export const CLOUD_TAG = "sporecloud";

/** Hurts the players who stand in it, until it disperses and loses its `sporecloud` tag. */
export class SporeCloud extends Component {
  static readonly key: string = "sporecloud";

  override onAdd(): void {
    const { lifetime, period } = this.world.tuning.sporeCloud;
    this.entity.addTag(CLOUD_TAG);
    this.after(lifetime, this.disperse);
    this.every(period, this.sting);
  }

  /** @internal */
  sting(): void {
    const { radius, damage } = this.world.tuning.sporeCloud;
    for (const player of this.world.near(this.entity, radius, (entity) => entity.givenTags.has("player"))) {
      if (this.attached) player.find(Health)?.attack(damage, this.entity);
    }
  }

  /** @internal */
  disperse(): void {
    this.cancel(this.sting);
    this.entity.removeTag(CLOUD_TAG).add(Lifetime).start(this.world.tuning.sporeCloud.lingerTime);
  }
}

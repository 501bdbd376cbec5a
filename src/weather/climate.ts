import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { Witherable } from "../fire/witherable.js";
import { Health } from "../survival/health.js";
import { tryWildfire } from "./hazards/wildfires.js";
import { Resident } from "./resident.js";

export { wildfireCandidates } from "./hazards/wildfires.js";

/** What the weather does to a world, on its root entity: rain wakes withered plants, and dry heat starts fires. */
export class Climate extends Component {
  static readonly key: string = "climate";
  static readonly handlers: Handlers<Climate> = {
    weatherchanged: (self, { previous }) => {
      self.#watchForWildfires();
      if (previous.rain > 0 || self.world.weather.rain === 0) return;
      for (const plant of self.world.all(Witherable)) plant.onRainStart();
    },
  };

  override onAdd(): void {
    this.#watchForWildfires();
  }

  tryWildfires(): void {
    const { world } = this;
    const { chance } = world.tuning.wildfire;
    for (const { entity } of world.all(Health)) {
      if (entity.isValid && entity.givenTags.has("player") && !entity.has(Resident))
        tryWildfire(entity, chance, entity);
    }
    for (const resident of world.all(Resident)) if (resident.attached) resident.tryWildfire(chance);
  }

  /** A calendar keeps a watch of its own. */
  get #wildfireWeather(): boolean {
    const { weather, weatherSource, tuning } = this.world;
    const scorching = weather.temperature > tuning.wildfire.temperature && weather.rain === 0;
    return !weatherSource && weather.wildfires && weather.season === "summer" && weather.phase === "day" && scorching;
  }

  #watchForWildfires(): void {
    if (!this.#wildfireWeather) this.cancel(this.tryWildfires);
    else if (this.dueTickOf(this.tryWildfires) === undefined)
      this.every(this.world.tuning.wildfire.period, this.tryWildfires);
  }
}

import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import type { Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable } from "../fire/burnable.js";
import { Witherable } from "../fire/witherable.js";
import { Health } from "../survival/health.js";

const SPARED_TAGS = ["NOCLICK", "INLIMBO", "fireimmune", "wildfireprotected"];

/** Whether a wildfire could start on an entity as it is now. */
function canStartWildfire(entity: Entity): boolean {
  const burnable = entity.find(Burnable);
  const plant = entity.find(Witherable);
  if (!burnable || burnable.burning || burnable.burnt || plant?.protected) return false;
  const tinder = burnable.traits.wildfireStarter || plant?.withered === true;
  return tinder && !SPARED_TAGS.some((tag) => entity.givenTags.has(tag));
}

/** The things among which a wildfire picks evenly, for a player at this place. */
export function wildfireCandidates(world: Simulation, player: Point): Entity[] {
  const candidates = world.near(player, world.tuning.wildfire.radius, canStartWildfire);
  const favoured = candidates.filter((entity) => entity.givenTags.has("wildfirepriority"));
  return favoured.length > 0 ? favoured : candidates;
}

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

  /** Whether wildfires can start in the present weather. */
  get wildfireWeather(): boolean {
    const { wildfires, season, phase, temperature, rain } = this.world.weather;
    const scorching = temperature > this.world.tuning.wildfire.temperature && rain === 0;
    return wildfires && season === "summer" && phase === "day" && scorching;
  }

  override onAdd(): void {
    this.#watchForWildfires();
  }

  tryWildfires(): void {
    const { world } = this;
    for (const { entity: player } of world.all(Health)) {
      if (!player.isValid || !player.givenTags.has("player") || player.random() > world.tuning.wildfire.chance)
        continue;
      const candidates = wildfireCandidates(world, player);
      const chosen = candidates[Math.floor(player.random() * candidates.length)];
      if (chosen?.get(Burnable).startSmoldering() && chosen.isValid) chosen.emit("wildfire");
    }
  }

  #watchForWildfires(): void {
    if (!this.wildfireWeather) this.cancel(this.tryWildfires);
    else if (this.dueTickOf(this.tryWildfires) === undefined)
      this.every(this.world.tuning.wildfire.period, this.tryWildfires);
  }
}

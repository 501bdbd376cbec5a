import { nonNegative } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import type { EventMap, Handlers } from "../engine/events.js";
import { Fueled } from "../fuel/fueled.js";
import { holderOf } from "../survival/holding.js";
import { Shade } from "../survival/shade.js";

/** Makes its entity's `Fueled` burn faster in the rain, as a torch does. Shade protects it; no hat or umbrella does. */
export class OpenFlame extends Component {
  static readonly key: string = "emberwatch:openflame";
  static readonly handlers: Handlers<OpenFlame> = { fuelconsumed: (self) => self.#setRate() };

  #rainFactor = 0;

  /** The fuel burns at `1 + rainFactor · rain`. */
  get rainFactor(): number {
    return this.#rainFactor;
  }
  set rainFactor(value: number) {
    this.#rainFactor = nonNegative("openFlame.rainFactor", value);
    if (isLive(this)) this.#setRate();
  }

  override onAdd(): void {
    this.listen(this.world.root, "weatherchanged", this.onWeatherChanged);
  }

  /** @internal */
  onWeatherChanged({ previous }: EventMap["weatherchanged"]): void {
    if (previous.rain > 0 !== this.world.weather.rain > 0) this.#setRate();
  }

  #setRate(): void {
    const fueled = this.entity.find(Fueled);
    const sheltered = holderOf(this.entity)?.find(Shade)?.sheltered;
    if (fueled) fueled.rate = sheltered ? 1 : 1 + this.#rainFactor * this.world.weather.rain;
  }
}

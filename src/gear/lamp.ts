import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { lerp } from "../engine/math.js";
import { Light } from "../fire/light.js";
import { Fueled } from "../fuel/fueled.js";
import type { Range } from "../rules/spread-profile.js";

const DARK: Range = Object.freeze([0, 0] as const);

/** Makes its entity's `Light` shine while its `Fueled` consumes. It gives no heat. */
export class Lamp extends Component {
  static readonly key: string = "emberwatch:lamp";
  static readonly handlers: Handlers<Lamp> = { fuelconsumed: (self) => self.followFuel() };

  /** When empty and when full. */
  radius = DARK;

  /** @internal */
  followFuel(): void {
    const light = this.entity.find(Light);
    const fueled = this.entity.find(Fueled);
    if (!light || !fueled) return;
    light.enabled = fueled.consuming;
    light.steadyRadius = lerp(this.radius[0], this.radius[1], fueled.getPercent());
  }
}

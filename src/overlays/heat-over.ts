import type { Handlers } from "../engine/events.js";
import { TemperatureOverlay } from "./temperature-overlay.js";

/** Haze that creeps in as its owner overheats. */
export class HeatOver extends TemperatureOverlay {
  static readonly key: string = "heatover";
  static readonly handlers: Handlers<HeatOver> = { temperaturedelta: (self) => self.onHeatChange() };

  protected get side(): "heat" {
    return "heat";
  }

  /** Works out the stage from the owner's temperature. */
  onHeatChange(): void {
    this.follow();
  }
}

import type { Handlers } from "../engine/events.js";
import { TemperatureOverlay } from "./temperature-overlay.js";

/** Frost that creeps in as its owner freezes. */
export class IceOver extends TemperatureOverlay {
  static readonly key: string = "iceover";
  static readonly handlers: Handlers<IceOver> = { temperaturedelta: (self) => self.onIceChange() };

  protected get side(): "ice" {
    return "ice";
  }

  /** Works out the stage from the owner's temperature. */
  onIceChange(): void {
    this.follow();
  }
}

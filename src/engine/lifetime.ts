import { nonNegative } from "./checks.js";
import { Component } from "./component.js";

/** Removes its entity after a while. One that is being carried (tagged `INLIMBO`) gets that long again. */
export class Lifetime extends Component {
  static readonly key: string = "lifetime";

  start(seconds: number): void {
    this.guard("start");
    this.every(Math.max(nonNegative("A lifetime", seconds), Number.MIN_VALUE), this.expire);
  }

  /** @internal */
  expire(): void {
    if (!this.entity.hasTag("INLIMBO")) this.entity.remove();
  }
}

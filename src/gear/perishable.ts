import { nonNegative } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";

/** Removes its entity some time after it is first put on, even if it has been taken off since. */
export class Perishable extends Component {
  static readonly key: string = "emberwatch:perishable";
  static readonly handlers: Handlers<Perishable> = {
    equipped: (self) => {
      if (self.timeLeft === undefined) self.after(self.lifetime, self.perish);
    },
  };

  #lifetime = 0;

  /** In seconds. A change after it has been put on does nothing. */
  get lifetime(): number {
    return this.#lifetime;
  }
  set lifetime(value: number) {
    this.#lifetime = nonNegative("perishable.lifetime", value);
  }

  /** Undefined until it has been put on. Known on the master only. */
  get timeLeft(): number | undefined {
    return this.timeUntil(this.perish);
  }

  /** @internal */
  perish(): void {
    this.entity.remove();
  }
}

import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";

/** A flare or a firecracker: once lit it is soon gone, put out or not, without having burnt down. */
export class Popper extends Component {
  static readonly key: string = "emberwatch:popper";
  static readonly handlers: Handlers<Popper> = {
    onignite: (self) => {
      if (self.dueTickOf(self.pop) === undefined) self.after(self.world.tuning.pops.fuse, self.pop);
    },
  };

  /** @internal */
  pop(): void {
    this.emit("ondestroyed", { cause: "popping" });
    this.entity.remove();
  }
}

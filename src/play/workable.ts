import { whole } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

/** Something that a hammer can break. Its other components decide what breaking means, on `workfinished`. */
export class Workable extends Component {
  static readonly key: string = "workable";

  /** Blows until it breaks. */
  workLeft = 1;

  /** Strikes it so many times, or until it breaks. */
  workedBy(worker?: Entity, blows = 1): void {
    this.guard("workedBy");
    whole("A number of blows", blows, 1);
    worker?.assertPeer(this.entity, "workable.workedBy");
    for (let blow = 0; blow < blows && this.workLeft > 0 && this.attached; blow++) {
      const workLeft = --this.workLeft;
      this.emit("worked", { worker, workLeft });
      if (workLeft <= 0) this.emit("workfinished", { worker });
    }
  }
}

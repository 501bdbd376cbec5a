import { Component } from "../engine/component.js";
import { Fueled } from "./fueled.js";

/** A fuelled thing that is mended with a kit, unless it is one that is sewn. */
export class ForgeRepairable extends Component {
  static readonly key: string = "forgerepairable";

  get repairable(): boolean {
    const fueled = this.entity.find(Fueled);
    return fueled !== undefined && !fueled.sewable && !fueled.isFull();
  }

  override derivedTags(): readonly string[] {
    return this.repairable ? ["forgerepairable"] : [];
  }
}

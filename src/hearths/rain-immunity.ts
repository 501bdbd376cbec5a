import { Component } from "../engine/component.js";

/** A hearth with this burns as if it were dry. */
export class RainImmunity extends Component {
  static readonly key: string = "rainimmunity";

  override derivedTags(): readonly string[] {
    return ["rainimmunity"];
  }
}

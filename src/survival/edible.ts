import { Component } from "../engine/component.js";

export class Edible extends Component {
  static readonly key: string = "edible";

  /** How much hunger it restores. */
  hungerValue = 0;
}

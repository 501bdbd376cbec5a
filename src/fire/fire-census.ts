import { Component } from "../engine/component.js";

/** Running totals for a whole world, on its root entity: `world.root.get(FireCensus)`. */
export class FireCensus extends Component {
  static readonly key: string = "firecensus";

  burning = 0;
  smoldering = 0;
  /** `onburnt` events so far. */
  burnt = 0;
}

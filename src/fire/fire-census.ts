import { Component } from "../engine/component.js";

/** @internal A component that is told whenever anything starts to smolder or burn. */
export interface FireWatcher {
  onFire(): void;
}

/** Running totals for a whole world, on its root entity: `world.root.get(FireCensus)`. */
export class FireCensus extends Component {
  static readonly key: string = "firecensus";

  burning = 0;
  smoldering = 0;
  /** `onburnt` events so far. */
  burnt = 0;
  /** The same, by prefab. */
  burntByPrefab: ReadonlyMap<string, number> = new Map();
  /** @internal */
  watchers: readonly FireWatcher[] = [];

  /** @internal */
  countBurnt(prefab: string): void {
    this.burnt++;
    this.burntByPrefab = new Map(this.burntByPrefab).set(prefab, (this.burntByPrefab.get(prefab) ?? 0) + 1);
  }
}

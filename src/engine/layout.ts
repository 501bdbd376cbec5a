import type { Component, ComponentType } from "./component.js";

export interface Handler {
  /** The place of the handling component in its entity. */
  readonly index: number;
  readonly handle: (component: Component, payload: unknown) => void;
}

/** A type, then each component class that it extends, nearest first. */
export function lineageOf(type: ComponentType): ComponentType[] {
  const base = Object.getPrototypeOf(type) as ComponentType;
  return base.key === undefined ? [type] : [type, ...lineageOf(base)];
}

/** Which components an entity has, in order. A world's entities of one make share a layout. */
export class Layout {
  readonly handlers = new Map<string, Handler[]>();
  /** Every type that finds a component: the components' own, in order, and then those that they extend. */
  readonly kinds: readonly ComponentType[];
  /** For each of `kinds`, the place of its component. */
  readonly places: readonly number[];
  /** The lineage of the last component. */
  readonly newest: readonly ComponentType[];
  /** The layouts that have one more component, by its type. */
  readonly #extended = new Map<ComponentType, Layout>();

  constructor(
    readonly types: readonly ComponentType[],
    readonly onMaster: boolean,
  ) {
    const lineages = types.map(lineageOf);
    this.kinds = [...types, ...lineages.flatMap((lineage) => lineage.slice(1))];
    this.places = [...types.keys(), ...lineages.flatMap((lineage, place) => lineage.slice(1).map(() => place))];
    this.newest = lineages.at(-1) ?? [];
    lineages.forEach((lineage, index) => {
      if (!onMaster && !lineage[0]?.runsOnReplicas) return;
      // A subclass's handler takes the place of its base's for that event only.
      const handlers = new Map(lineage.toReversed().flatMap((type) => Object.entries(type.handlers ?? {})));
      for (const [event, handle] of handlers) {
        this.handlers.set(event, [...(this.handlers.get(event) ?? []), { index, handle: handle as Handler["handle"] }]);
      }
    });
  }

  with(type: ComponentType): Layout {
    let layout = this.#extended.get(type);
    if (layout === undefined) {
      layout = new Layout([...this.types, type], this.onMaster);
      this.#extended.set(type, layout);
    }
    return layout;
  }
}

export const NO_COMPONENTS: readonly Component[] = [];

/** The layout of every removed entity. */
export const REMOVED = new Layout([], false);

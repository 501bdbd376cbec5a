import type { Component, ComponentType } from "./component.js";

export interface Handler {
  /** The place of the handling component in its entity. */
  readonly index: number;
  readonly handle: (component: Component, payload: unknown) => void;
}

/** Which components an entity has, in order. A world's entities of one make share a layout. */
export class Layout {
  readonly handlers = new Map<string, Handler[]>();
  /** Whether any of these types has had a watcher in the grid. Watchers need not hear of other entities. */
  watched = false;
  /** The layouts that have one more component, by its type. */
  readonly extended = new Map<ComponentType, Layout>();

  constructor(
    readonly types: readonly ComponentType[],
    onMaster: boolean,
  ) {
    types.forEach((type, index) => {
      if (!onMaster && !type.runsOnReplicas) return;
      for (const [event, handle] of Object.entries(type.handlers ?? {})) {
        this.handlers.set(event, [...(this.handlers.get(event) ?? []), { index, handle: handle as Handler["handle"] }]);
      }
    });
  }
}

export const NO_COMPONENTS: readonly Component[] = [];

/** The layout of every removed entity. */
export const REMOVED = new Layout([], false);

/** The layouts of one world. */
export class Layouts {
  readonly empty: Layout;
  /** Every type that is in any of them. One that is not cannot be found, so a search for it can be skipped. */
  readonly typesSeen = new Set<ComponentType>();
  private readonly all: Layout[];
  readonly watchedTypes = new Set<ComponentType>();

  constructor(private readonly onMaster: boolean) {
    this.empty = new Layout([], onMaster);
    this.all = [this.empty];
  }

  with(base: Layout, type: ComponentType): Layout {
    const known = base.extended.get(type);
    if (known !== undefined) return known;
    const layout = new Layout([...base.types, type], this.onMaster);
    layout.watched = base.watched || this.watchedTypes.has(type);
    base.extended.set(type, layout);
    this.all.push(layout);
    this.typesSeen.add(type);
    return layout;
  }

  without(base: Layout, type: ComponentType): Layout {
    let layout = this.empty;
    for (const other of base.types) if (other !== type) layout = this.with(layout, other);
    return layout;
  }

  markWatched(type: ComponentType): void {
    if (this.watchedTypes.has(type)) return;
    this.watchedTypes.add(type);
    for (const layout of this.all) layout.watched ||= layout.types.includes(type);
  }
}

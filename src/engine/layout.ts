import type { Component, ComponentType } from "./component.js";

export interface Handler {
  /** The place of the handling component in its entity. */
  readonly index: number;
  readonly handle: (component: Component, payload: unknown) => void;
}

/** Which components an entity has, in order. A world's entities of one make share a layout. */
export class Layout {
  readonly handlers = new Map<string, Handler[]>();
  /** The layouts that have one more component, by its type. */
  readonly #extended = new Map<ComponentType, Layout>();

  constructor(
    readonly types: readonly ComponentType[],
    readonly onMaster: boolean,
  ) {
    types.forEach((type, index) => {
      if (!onMaster && !type.runsOnReplicas) return;
      for (const [event, handle] of Object.entries(type.handlers ?? {})) {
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

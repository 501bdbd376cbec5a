import type { Component, ComponentType } from "./component.js";

export interface Handler {
  /** The place of the handling component in its entity. */
  readonly index: number;
  readonly handle: (component: Component, payload: unknown) => void;
}

/** Which components an entity has, in order. Entities of one make share a layout. */
export class Layout {
  readonly handlers = new Map<string, Handler[]>();
  /** The grid's memo: whether any of the first so many types that it watches is among these. */
  watched = false;
  typesAskedAbout = 0;
  readonly #extended = new Map<ComponentType, Layout>();

  constructor(
    readonly types: readonly ComponentType[],
    private readonly onMaster: boolean,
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
    if (!layout) {
      layout = new Layout([...this.types, type], this.onMaster);
      this.#extended.set(type, layout);
    }
    return layout;
  }
}

/** The layout of every removed entity. */
export const REMOVED = new Layout([], false);

import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Flingomatic } from "../flingomatic/flingomatic.js";
import { Hearth } from "../hearths/hearth.js";

/** The word that the game has for an entity's state, such as `EMBERS` or `LOWFUEL`. */
export class Inspectable extends Component {
  static readonly key: string = "inspectable";

  /** Takes the place of a hearth's or a flingomatic's own status. It is not sent to replicas. */
  statusFn: ((inst: Entity, viewer: Entity | undefined) => string | undefined) | undefined = undefined;

  getStatus(viewer?: Entity): string | undefined {
    const { entity } = this;
    return this.statusFn?.(entity, viewer) ?? (entity.find(Hearth) ?? this.#flingomatic)?.getStatus(viewer);
  }

  /** It goes by key, so that a game with only hearths does not ship the flingomatic. */
  get #flingomatic(): Flingomatic | undefined {
    const type = this.world.definitions.component("flingomatic");
    return type && (this.entity.find(type) as Flingomatic | undefined);
  }
}

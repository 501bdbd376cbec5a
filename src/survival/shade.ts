import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";

export const SHELTER_TAG = "shelter";

const isShelter = ({ givenTags }: Entity) => givenTags.has(SHELTER_TAG) && !givenTags.has("stump");

const stands = (shelter: Entity) => shelter.isValid && !shelter.hasTag("burnt");

/** Lets its entity stand in the shade of anything tagged `shelter`, which slows overheating and keeps off some rain. */
export class Shade extends Component {
  static readonly key: string = "emberwatch:shade";

  /** @internal Ticks in a row with a shelter near, up to the number that it takes. */
  ticksBeside = 0;
  readonly #figures = this.world.tuning.shade;
  /** The shelters in reach, until anything comes, moves or changes its tags. */
  #near: readonly Entity[] = [];
  #searchedAt = -1;

  get sheltered(): boolean {
    return this.ticksBeside >= this.#figures.settleTicks;
  }

  override onAdd(): void {
    this.startUpdating();
  }

  override onUpdate(): void {
    const was = this.sheltered;
    if (!this.#findShelter()) this.ticksBeside = 0;
    else if (!was) this.ticksBeside++;
    if (this.sheltered !== was) this.emit(was ? "stopsheltered" : "startsheltered");
  }

  #findShelter(): boolean {
    const { entity, world } = this;
    const stamp = world.population.stirrings + world.population.nextId;
    if (stamp !== this.#searchedAt) this.#near = world.near(entity, this.#figures.radius, isShelter);
    this.#searchedAt = stamp;
    return this.#near.some(stands);
  }
}

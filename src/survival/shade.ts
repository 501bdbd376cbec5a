import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { distanceSquared } from "../engine/math.js";

export const SHELTER_TAG = "shelter";

const shelters = (thing: Entity) =>
  thing.givenTags.has(SHELTER_TAG) && !thing.givenTags.has("stump") && !thing.hasTag("burnt");

/** Lets its entity stand in the shade of anything tagged `shelter`, which slows overheating and keeps off some rain. */
export class Shade extends Component {
  static readonly key: string = "emberwatch:shade";

  /** @internal Ticks in a row with a shelter near, up to the number that it takes. */
  ticksBeside = 0;
  readonly #figures = this.world.tuning.shade;
  /** Looked at first, to spare the search. */
  #lastShelter: Entity | undefined;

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
    const { radius } = this.#figures;
    const last = this.#lastShelter;
    if (last?.isValid && distanceSquared(last, entity) <= radius * radius && shelters(last)) return true;
    this.#lastShelter = world.population.mayHaveTag(SHELTER_TAG) ? world.near(entity, radius, shelters)[0] : undefined;
    return this.#lastShelter !== undefined;
  }
}

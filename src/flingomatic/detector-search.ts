import type { Entity } from "../engine/entity.js";
import { Neighbourhood } from "../engine/neighbourhood.js";
import { Burnable } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { Witherable } from "../fire/witherable.js";

const IGNORED_TAGS = ["FX", "NOCLICK", "DECOR", "INLIMBO", "burnt", "player", "monster"];
const VALUABLE_TAGS = ["structure", "wall", "tree", "pickable", "witherable", "readyforharvest", "notreadyforharvest"];

/** Whether an entity is a fit target; one that was just thrown at is not. */
type Available = (entity: Entity) => boolean;

function isIgnored(entity: Entity): boolean {
  return IGNORED_TAGS.some((tag) => entity.givenTags.has(tag)) || entity.find(Burnable)?.state === "burnt";
}

/** What a `FireDetector` looks for around its entity. It holds no state of the world's. */
export class DetectorSearch {
  readonly #centre: Entity;
  readonly #burnables: Neighbourhood<Burnable>;
  readonly #plants: Neighbourhood<Witherable>;

  constructor(centre: Entity) {
    this.#centre = centre;
    this.#burnables = new Neighbourhood(centre, Burnable);
    this.#plants = new Neighbourhood(centre, Witherable);
  }

  /** The nearest burning thing, or else the nearest smoldering one. */
  fireOrSmolder(range: number, available: Available): Entity | undefined {
    const census = this.#centre.world.root.get(FireCensus);
    if (census.burning + census.smoldering === 0) return undefined;
    let smoldering: Entity | undefined;
    for (const component of this.#burnables.within(range).components) {
      const { entity, burning } = component;
      if (!(burning || (component.smoldering && !smoldering)) || isIgnored(entity) || !available(entity)) continue;
      if (burning) return entity;
      smoldering = entity;
    }
    return smoldering;
  }

  /** The nearest unprotected plant that is healthy, or else the nearest withered one. */
  thirstyPlant(range: number, available: Available): Entity | undefined {
    let withered: Entity | undefined;
    for (const plant of this.#plants.within(range).components) {
      if (plant.protected || (plant.withered && withered)) continue;
      const { entity } = plant;
      if (!available(entity) || isIgnored(entity)) continue;
      if (!plant.withered) return entity;
      withered = entity;
    }
    return withered;
  }

  /** The nearest thing tagged `fire`, whether it is burnable or was tagged by hand. */
  taggedFire(range: number, available: Available): Entity | undefined {
    const onFire = (entity: Entity) => entity.find(Burnable)?.burning || entity.givenTags.has("fire");
    return this.#centre.world.near(
      this.#centre,
      range,
      (entity) => onFire(entity) && !isIgnored(entity) && available(entity),
    )[0];
  }

  /** The burnable things whose loss would count toward an emergency. */
  valuables(range: number): Burnable[] {
    const valuable = (entity: Entity) =>
      VALUABLE_TAGS.some((tag) => entity.givenTags.has(tag)) || entity.has(Witherable);
    return this.#burnables.within(range).components.filter(({ entity }) => valuable(entity) && !isIgnored(entity));
  }

  release(): void {
    this.#burnables.release();
    this.#plants.release();
  }
}

import type { Entity } from "../engine/entity.js";
import { Neighbourhood } from "../engine/neighbourhood.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable, type BurnState } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { Witherable } from "../fire/witherable.js";

const IGNORED_TAGS = ["FX", "NOCLICK", "DECOR", "INLIMBO", "burnt", "player", "monster"];
const VALUABLE_TAGS = ["structure", "wall", "tree", "pickable", "witherable", "readyforharvest", "notreadyforharvest"];

/** `hasTag`, which need not ask the components unless some are the user's own. */
function isTagged(entity: Entity, tag: string): boolean {
  return entity.world.definitions.hasOwnTags ? entity.hasTag(tag) : entity.givenTags.has(tag);
}

function isIgnored(entity: Entity): boolean {
  return IGNORED_TAGS.some((tag) => isTagged(entity, tag)) || entity.find(Burnable)?.state === "burnt";
}

/** False if the only things tagged `fire` or `smolder` are burnables, which the `FireCensus` counts. */
export function mayHaveUncountedFires({ definitions, population }: Simulation): boolean {
  return definitions.hasOwnTags || population.mayHaveTag("fire") || population.mayHaveTag("smolder");
}

/** What a `FireDetector` looks for around its entity. It holds no state of the world's. */
export class DetectorSearch {
  readonly #centre: Entity;
  readonly #isTarget: (entity: Entity) => boolean;
  readonly #burnables: Neighbourhood<Burnable>;
  readonly #plants: Neighbourhood<Witherable>;

  /** `available` says whether an entity is a fit target; one that was just thrown at is not. */
  constructor(centre: Entity, available: (entity: Entity) => boolean) {
    this.#isTarget = (entity) => available(entity) && !isIgnored(entity);
    this.#centre = centre;
    this.#burnables = new Neighbourhood(centre, Burnable);
    this.#plants = new Neighbourhood(centre, Witherable);
  }

  /** The nearest thing tagged `fire`, or else the nearest tagged `smolder`. */
  fireOrSmolder(range: number): Entity | undefined {
    if (mayHaveUncountedFires(this.#centre.world))
      return this.taggedFire(range) ?? this.#nearest("smolder", "smoldering", range);
    const census = this.#centre.world.root.get(FireCensus);
    if (census.burning + census.smoldering === 0) return undefined;
    let smoldering: Entity | undefined;
    for (const burnable of this.#burnables.within(range).components) {
      if (burnable.burning && this.#isTarget(burnable.entity)) return burnable.entity;
      if (!smoldering && burnable.smoldering && this.#isTarget(burnable.entity)) smoldering = burnable.entity;
    }
    return smoldering;
  }

  /** The nearest unprotected plant that is healthy, or else the nearest withered one. */
  thirstyPlant(range: number): Entity | undefined {
    let withered: Entity | undefined;
    for (const plant of this.#plants.within(range).components) {
      if (plant.protected || (plant.withered && withered) || !this.#isTarget(plant.entity)) continue;
      if (!plant.withered) return plant.entity;
      withered = plant.entity;
    }
    return withered;
  }

  /** The nearest thing tagged `fire`, whether it is burnable or was tagged by hand. */
  taggedFire(range: number): Entity | undefined {
    return this.#nearest("fire", "burning", range);
  }

  /** The burnable things whose loss would count toward an emergency. */
  valuables(range: number): Burnable[] {
    const valuable = (entity: Entity) => VALUABLE_TAGS.some((tag) => isTagged(entity, tag)) || entity.has(Witherable);
    return this.#burnables.within(range).components.filter(({ entity }) => valuable(entity) && !isIgnored(entity));
  }

  release(): void {
    this.#burnables.release();
    this.#plants.release();
  }

  #nearest(tag: string, state: BurnState, range: number): Entity | undefined {
    const matches = (entity: Entity) => entity.find(Burnable)?.state === state || isTagged(entity, tag);
    return this.#centre.world.near(this.#centre, range, (entity) => matches(entity) && this.#isTarget(entity))[0];
  }
}

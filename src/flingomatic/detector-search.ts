import type { Entity } from "../engine/entity.js";
import { Neighbourhood } from "../engine/neighbourhood.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable, type BurnState } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { Witherable } from "../fire/witherable.js";
import { Sentry } from "./sentry.js";

const IGNORED_TAGS = ["FX", "NOCLICK", "DECOR", "INLIMBO", "burnt", "player", "monster"];
const VALUABLE_TAGS = ["structure", "wall", "tree", "pickable", "witherable", "readyforharvest", "notreadyforharvest"];

/** `hasTag`, which need not ask the components unless some are the user's own. */
function isTagged(entity: Entity, tag: string): boolean {
  return entity.world.definitions.hasOwnTags ? entity.hasTag(tag) : entity.givenTags.has(tag);
}

function isIgnored(entity: Entity): boolean {
  return IGNORED_TAGS.some((tag) => isTagged(entity, tag)) || entity.find(Burnable)?.state === "burnt";
}

function isValuable(entity: Entity): boolean {
  return (VALUABLE_TAGS.some((tag) => isTagged(entity, tag)) || entity.has(Witherable)) && !isIgnored(entity);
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
  readonly #sentry: Sentry;
  #valuables: readonly Burnable[] | undefined;
  #valuablesRange = 0;

  /**
   * `available` says whether an entity is a fit target; one that was just thrown at is not. `onChange` is called when
   * the `valuables` may have changed, or there may be something new to find.
   */
  constructor(centre: Entity, available: (entity: Entity) => boolean, onChange: () => void) {
    this.#sentry = new Sentry(centre, () => {
      this.#valuables = undefined;
      onChange();
    });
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
    if (mayHaveUncountedFires(this.#centre.world)) return this.#nearest("fire", "burning", range);
    const { components } = this.#burnables.within(range);
    return components.find((burnable) => burnable.burning && this.#isTarget(burnable.entity))?.entity;
  }

  /** Whether `onChange` can be relied on. Nothing tells when a tag that a user's component derives has changed. */
  get isVigilant(): boolean {
    const { definitions, shortcuts } = this.#centre.world;
    return shortcuts && !definitions.hasOwnTags;
  }

  /** The burnable things whose loss would count toward an emergency. The list is the same until they may have changed. */
  valuables(range: number): readonly Burnable[] {
    if (this.#valuables && range === this.#valuablesRange && this.isVigilant) return this.#valuables;
    this.#sentry.post(range);
    this.#valuablesRange = range;
    this.#valuables = this.#burnables.within(range).components.filter(({ entity }) => isValuable(entity));
    return this.#valuables;
  }

  /** True if there is no fire to find and no plant to water, and there will be none before `onChange` is called. */
  awaitsNews(range: number): boolean {
    const { world } = this.#centre;
    const census = world.root.get(FireCensus);
    if (!this.isVigilant || mayHaveUncountedFires(world) || census.burning + census.smoldering > 0) return false;
    for (const plant of this.#plants.within(range).components) if (!plant.protected) return false;
    this.#sentry.post(range);
    return true;
  }

  release(): void {
    this.#burnables.release();
    this.#plants.release();
    this.#sentry.release();
  }

  #nearest(tag: string, state: BurnState, range: number): Entity | undefined {
    const matches = (entity: Entity) => entity.find(Burnable)?.state === state || isTagged(entity, tag);
    return this.#centre.world.near(this.#centre, range, (entity) => matches(entity) && this.#isTarget(entity))[0];
  }
}

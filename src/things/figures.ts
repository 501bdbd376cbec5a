import type { Thing } from "../catalog/thing.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";

/** A prefab that keeps the figures that it was made from. */
export interface ThingPrefab extends Prefab {
  readonly figures?: Thing;
}

const NONE: Thing = Object.freeze({});

/** The figures that only a rare event needs are looked up, so that no entity has to carry them. */
export function figuresOf({ world, prefab }: Entity): Thing {
  return (world.definitions.prefabNamed(prefab) as ThingPrefab | undefined)?.figures ?? NONE;
}

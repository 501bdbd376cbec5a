import { FIGURES } from "../catalog/figures.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Container } from "../things/container.js";
import { Crop } from "../things/crop.js";
import { Crystaleyezer } from "../things/crystaleyezer.js";
import { BOAT_FIRE, defineThing } from "./define-thing.js";
import { blowingAway, having, type Part } from "./parts.js";

/** A thing of the catalog, with a part that its figures do not tell of. */
export function thingWith(name: string, part: Part): Prefab {
  const thing = defineThing(name, FIGURES.get(name) ?? {});
  return {
    ...thing,
    build(entity) {
      thing.build?.(entity);
      part(entity);
    },
  };
}

export const isOldFarm = ({ prefab }: Entity): boolean => prefab.endsWith("_farmplot");

/** Plants a crop, named by what it yields, on an old farm, and returns the plant. */
export function plantCrop(farm: Entity, { prefab, ripe = false }: { prefab: string; ripe?: boolean }): Entity {
  const plant = farm.world.spawn("plant_normal", { x: farm.x, z: farm.z });
  const crop = plant.add(Crop);
  crop.plantOn(farm);
  if (!ripe) return plant;
  crop.roastsTo = FIGURES.get(prefab)?.cooksTo ?? crop.roastsTo;
  return plant.removeTag("notreadyforharvest").addTag("readyforharvest");
}

export const THING_PREFABS: readonly Prefab[] = [
  thingWith("ash", blowingAway),
  thingWith("deerclopseyeball_sentryward", (entity) => entity.add(Crystaleyezer)),
  // It drops what it wears.
  thingWith("sewing_mannequin", having(Container, { spills: true })),
  BOAT_FIRE,
];

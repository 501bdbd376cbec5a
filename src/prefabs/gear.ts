import { gearCatalog, givesShade, isFridge } from "../catalog/gear.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { FRIDGE_TAG } from "../gear/thermal-stone.js";
import { DEFAULT_TUNING, type Tuning } from "../rules/tuning.js";
import { Heater } from "../survival/heater.js";
import { SHELTER_TAG } from "../survival/shade.js";
import { addGear } from "./define-gear.js";

const tagged = (prefab: Prefab, tag: string): Prefab => ({ ...prefab, tags: [...(prefab.tags ?? []), tag] });

function extended(prefab: Prefab, build: (entity: Entity) => void): Prefab {
  return {
    ...prefab,
    build(entity) {
      prefab.build?.(entity);
      build(entity);
    },
  };
}

const isHeater = (name: string): name is keyof Tuning["gear"]["heaters"] =>
  Object.hasOwn(DEFAULT_TUNING.gear.heaters, name);

/** A thing of the catalog with its part in keeping warm, if it has one: as gear, a shelter, a fridge or a heater. */
export function withGear(thing: Prefab): Prefab {
  const { name } = thing;
  const gear = gearCatalog.get(name);
  if (gear) return extended(thing, (item) => addGear(item, gear));
  if (isHeater(name)) return extended(thing, (it) => it.add(Heater, { heat: it.world.tuning.gear.heaters[name] }));
  if (isFridge(name)) return tagged(thing, FRIDGE_TAG);
  return givesShade(name) ? tagged(thing, SHELTER_TAG) : thing;
}

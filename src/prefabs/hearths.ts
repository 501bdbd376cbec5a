import { HEARTHS, type HearthDesign, type HearthName } from "../catalog/hearths.js";
import type { Prefab } from "../engine/definitions.js";
import { Burnable } from "../fire/burnable.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Fueled } from "../fuel/fueled.js";
import { Hearth } from "../hearths/hearth.js";
import { PackedPit, PortablePit } from "../hearths/portable-pit.js";
import { Cooker } from "../play/cooker.js";
import { Hauntable } from "../play/hauntable.js";
import { Inspectable } from "../play/inspectable.js";
import { Workable } from "../play/workable.js";
import type { Tuning } from "../rules/tuning.js";

export type HearthFigures = Tuning["hearths"]["campfire"];

const TAGS_BY_KIND: Readonly<Record<HearthDesign["kind"], readonly string[]>> = {
  once: ["campfire", "NPC_workable"],
  pit: ["campfire", "structure", "wildfireprotected"],
  portable: ["campfire", "structure", "wildfireprotected", "portable_campfire"],
};

/**
 * A prefab for a hearth.
 *
 * @example
 * ```ts
 * const brazier = defineHearth("brazier", { kind: "pit", flame: "campfirefire" }, (tuning) => ({
 *   ...tuning.hearths.firepit,
 *   rainFactor: 0,
 * }));
 * ```
 */
export function defineHearth(name: string, design: HearthDesign, figuresOf: (tuning: Tuning) => HearthFigures): Prefab {
  const { kind, flame, alsoTakes, charcoal, cooks, spreads } = design;
  return {
    name,
    tags: [...TAGS_BY_KIND[kind], ...(cooks ? ["storytellingprop"] : [])],
    build(entity) {
      const figures = figuresOf(entity.world.tuning);
      Object.assign(entity.add(Hearth), { kind, rainFactor: figures.rainFactor, disableCharcoal: !charcoal });
      const fueled = entity.add(Fueled);
      fueled.maxFuel = figures.maxFuel;
      fueled.sections = figures.sections;
      fueled.bonusMult = figures.fuelBonus;
      fueled.secondaryFuelType = alsoTakes;
      fueled.accepting = true;
      entity.add(Burnable).configure({ flame, burnsTo: "itself" });
      entity.add(Workable).workLeft = figures.blows;
      Object.assign(entity.add(Hauntable), { chance: figures.hauntChance, fuel: figures.hauntFuel });
      entity.add(Inspectable);
      if (cooks) entity.add(Cooker);
      if (spreads) entity.add(Propagator);
      if (kind === "portable") entity.add(PortablePit);
      fueled.initializeFuelLevel(figures.startFuel);
    },
  };
}

const PACKED_PIT: Prefab = {
  name: "portablefirepit_item",
  tags: ["item", "portableitem"],
  build(entity) {
    const { portable, spreads } = entity.world.tuning;
    entity.add(PackedPit);
    entity
      .add(Burnable)
      .configure({ burnTime: portable.burnTime, flameLevel: portable.flameLevel, wildfireStarter: true });
    entity.add(Propagator).configure(spreads.small);
  },
};

export const HEARTH_PREFABS: readonly Prefab[] = [
  ...(Object.keys(HEARTHS) as HearthName[]).map((name) =>
    defineHearth(name, HEARTHS[name], (tuning) => tuning.hearths[name]),
  ),
  PACKED_PIT,
];

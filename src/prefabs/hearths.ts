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
import type { FuelType } from "../rules/fuel-types.js";
import type { Tuning } from "../rules/tuning.js";
import type { FlameName } from "./flames.js";

export type HearthFigures = Tuning["hearths"]["campfire"];

/** What sets one hearth apart from the others, besides its figures. */
export interface HearthDesign {
  readonly kind: Hearth["kind"];
  /** The prefab of its flame. */
  readonly flame: FlameName | (string & {});
  readonly alsoTakes?: FuelType;
  readonly charcoal?: boolean;
  readonly cooks?: boolean;
  /** Whether it heats what stands near it. */
  readonly spreads?: boolean;
}

const TAGS_BY_KIND: Readonly<Record<Hearth["kind"], readonly string[]>> = {
  once: ["campfire", "NPC_workable"],
  pit: ["campfire", "structure", "wildfireprotected"],
  portable: ["campfire", "structure", "wildfireprotected", "portable_campfire"],
};

const DESIGNS: Readonly<Record<keyof Tuning["hearths"], HearthDesign>> = {
  campfire: { kind: "once", flame: "campfirefire", charcoal: true, cooks: true, spreads: true },
  quagmire_campfire: { kind: "once", flame: "campfirefire", cooks: true, spreads: true },
  coldfire: { kind: "once", flame: "coldfirefire", alsoTakes: "CHEMICAL" },
  firepit: { kind: "pit", flame: "campfirefire", charcoal: true, cooks: true },
  coldfirepit: { kind: "pit", flame: "coldfirefire", alsoTakes: "CHEMICAL" },
  portablefirepit: { kind: "portable", flame: "portablefirepitfire", charcoal: true, cooks: true },
};

/** The design of a built-in hearth, or undefined for any other prefab. */
export function hearthDesignOf(prefab: string): HearthDesign | undefined {
  return Object.hasOwn(DESIGNS, prefab) ? DESIGNS[prefab as keyof typeof DESIGNS] : undefined;
}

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

export const HEARTHS: readonly Prefab[] = [
  ...(Object.keys(DESIGNS) as (keyof typeof DESIGNS)[]).map((name) =>
    defineHearth(name, DESIGNS[name], (tuning) => tuning.hearths[name]),
  ),
  PACKED_PIT,
];

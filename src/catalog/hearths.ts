import type { FuelType } from "../rules/fuel-types.js";
import type { FlameName, Tuning } from "../rules/tuning.js";

/** What sets one hearth apart from the others, besides its figures. */
export interface HearthDesign {
  /** `once` crumbles when it goes out, a `pit` stays to be relit, and a `portable` one packs up when broken. */
  readonly kind: "once" | "pit" | "portable";
  /** The prefab of its flame. */
  readonly flame: FlameName | (string & {});
  readonly alsoTakes?: FuelType;
  readonly charcoal?: boolean;
  readonly cooks?: boolean;
  /** Whether it heats what stands near it. */
  readonly spreads?: boolean;
}

export type HearthName = keyof Tuning["hearths"];

/** The built-in hearths, with the names that players see. Their figures are under `hearths` in the tuning table. */
export const HEARTHS: Readonly<Record<HearthName, HearthDesign & { readonly name: string }>> = {
  campfire: { name: "Campfire", kind: "once", flame: "campfirefire", charcoal: true, cooks: true, spreads: true },
  quagmire_campfire: { name: "Quagmire Campfire", kind: "once", flame: "campfirefire", cooks: true, spreads: true },
  coldfire: { name: "Endothermic Fire", kind: "once", flame: "coldfirefire", alsoTakes: "CHEMICAL" },
  firepit: { name: "Fire Pit", kind: "pit", flame: "campfirefire", charcoal: true, cooks: true },
  coldfirepit: { name: "Endothermic Fire Pit", kind: "pit", flame: "coldfirefire", alsoTakes: "CHEMICAL" },
  portablefirepit: {
    name: "Portable Campfire",
    kind: "portable",
    flame: "portablefirepitfire",
    charcoal: true,
    cooks: true,
  },
};

/** The design of a built-in hearth, or undefined for any other prefab. */
export function hearthDesignOf(prefab: string): HearthDesign | undefined {
  return Object.hasOwn(HEARTHS, prefab) ? HEARTHS[prefab as HearthName] : undefined;
}

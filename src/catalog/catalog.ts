import type { FuelType } from "../rules/fuel-types.js";
import type { SpreadName, SpreadProfile } from "../rules/spread-profile.js";
import measured from "./catalog.json" with { type: "json" };

/** An ordinary thing's figures. It can burn if it has `burnsTo`. */
export interface Thing {
  /** The name that players see. */
  readonly name?: string;
  /** Whether it can be carried. */
  readonly item?: boolean;
  readonly tags?: readonly string[];
  readonly fuel?: { readonly type: FuelType; readonly value: number };
  readonly burnTime?: number;
  readonly flameLevel?: number;
  readonly burnsTo?: "ash" | "burnt" | "nothing";
  readonly spread?: SpreadName | SpreadProfile;
  readonly wildfireStarter?: boolean;
  readonly cooksTo?: string;
  readonly hunger?: number;
}

/** Every ordinary thing, by prefab name. */
export const catalog: ReadonlyMap<string, Thing> = new Map(
  Object.entries(measured.things as unknown as Record<string, Thing>),
);

/** Prefabs that burn in the game by special rules, which Emberwatch does not model. */
export const BURNABLE_BUT_NOT_MODELLED: ReadonlySet<string> = new Set(measured.burnableButNotModelled);

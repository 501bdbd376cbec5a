import type { FuelType } from "./fuel-types.js";
import type { Range } from "./spread-profile.js";

export const EQUIP_SLOTS = ["head", "body", "hands"] as const;

export type EquipSlot = (typeof EQUIP_SLOTS)[number];

/** Wetness that a worn item adds each second. From `upTo` on it only makes up for drying. */
export interface Drip {
  readonly rate: number;
  readonly upTo: number;
}

export interface StoneFigures {
  /** Against winter and summer alike. */
  readonly insulation: number;
  /** The top of each of ranges 1 to 4, in degrees above the air. */
  readonly bounds: readonly number[];
  /** By range. */
  readonly heat: readonly number[];
  /** How strongly it pulls on whoever carries it; the air pulls by 1. */
  readonly carried: number;
  /** The fuel that it loses on each return from an extreme to tepid. */
  readonly wear: number;
  /** The radius of its light in range 5. */
  readonly glow: number;
}

export interface GearFuel {
  readonly type: FuelType;
  readonly max: number;
  readonly rate: number;
  /** Starting it costs a moment's fuel. */
  readonly firstCharge?: boolean;
  /** It takes fuel items of its type. */
  readonly accepts?: boolean;
  /** At 0 it stops, and is not removed. */
  readonly keptEmpty?: boolean;
  readonly rainFactor?: number;
  readonly litOnGround?: boolean;
}

/** An item of gear's figures. An absent one means none. */
export interface Gear {
  readonly slot?: EquipSlot;
  readonly winter?: number;
  readonly summer?: number;
  readonly waterproof?: number;
  readonly hungerRate?: number;
  /** The temperature toward which it cools its wearer. */
  readonly cools?: number;
  readonly drip?: Drip;
  /** Seconds from when it is first put on until it is gone. */
  readonly lifetime?: number;
  readonly fueled?: GearFuel;
  /** The radius of its light when empty and when full. */
  readonly light?: Range;
  readonly stone?: StoneFigures;
  readonly sews?: { readonly value: number; readonly uses: number };
}

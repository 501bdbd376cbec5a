import type { FuelType } from "../rules/fuel-types.js";
import type { Range, SpreadName, SpreadProfile } from "../rules/spread-profile.js";

/** How many of each prefab. A fraction is a mean: 0.4 is a 40% chance of one, and 2.75 is two or three. */
export type Amounts = Readonly<Record<string, number>>;

export type ThingKind = "item" | "wall" | "structure" | "plant" | "creature" | "other";

/** A thing's size or ripeness, such as `5` or `"tall"`. */
export type Stage = number | string;

export interface Blast {
  readonly range: number;
  /** To whatever has health, for each explosive of a stack. */
  readonly damage: number;
  /** Blows of a hammer, axe or shovel, for each explosive of a stack. */
  readonly work: number;
  /** Whether it lights what it leaves standing. */
  readonly ignites?: boolean;
}

/** A thing's figures. An absent one means no, none or 0. It can burn if it has `burnsTo`, or by its `rule`. */
export interface Thing {
  /** The name that players see. */
  readonly name?: string;
  readonly kind?: ThingKind;
  /** The other prefab that the game saves it as. */
  readonly savedAs?: string;
  /** Whether it can be carried. */
  readonly item?: boolean;
  readonly tags?: readonly string[];
  readonly fuel?: { readonly type: FuelType; readonly value: number };
  readonly cooksTo?: string;
  readonly hunger?: number;

  readonly rule?: "explodes" | "lamp" | "pops" | "boat" | "hearth" | "creature";
  readonly burnTime?: number;
  /** Each one draws its own burn time from this. */
  readonly burnTimeRange?: Range;
  readonly flameLevel?: number;
  readonly burnsTo?: "ash" | "burnt" | "nothing";
  readonly spread?: SpreadName | SpreadProfile;
  readonly wildfireStarter?: boolean;
  /** A creature that a fire nearby can light. */
  readonly takesHeat?: boolean;
  /** Heat that it gives all the time, without burning. */
  readonly heats?: { readonly range: number; readonly heatOutput: number; readonly damageRange: number };
  readonly explosive?: Blast;

  /** Where a save keeps its stage. */
  readonly stageField?: "growable.stage" | "size";
  /** By stage, the figures that take the place of these. */
  readonly stages?: Readonly<Record<string, Thing>>;
  /** It leaves a stump when felled. An object has the figures in which that differs from the usual stump. */
  readonly stump?: true | Thing;

  /** What it leaves on burning down, besides its ash. */
  readonly drops?: Amounts;
  /** Those of `drops` that land burning. */
  readonly dropsAlight?: readonly string[];
  /** What its burnt remains give. */
  readonly salvage?: Amounts;
  /** Creatures that come out when it is lit. */
  readonly releases?: readonly string[];

  readonly health?: number;
  readonly startHealth?: number;
  /** At 0 health it leaves `deathDrops`, and never burns down. */
  readonly dies?: boolean;
  readonly deathDrops?: Amounts;
  /** What each of a boat's fires costs it, per second. */
  readonly fireDamage?: number;
  /** Hammer blows that break it. */
  readonly blows?: number;

  readonly slots?: number;
  /** Whether what it holds falls out when it burns down. */
  readonly spills?: boolean;
  /** The most in one stack. */
  readonly stack?: number;

  /** A strike beside it does not light it. */
  readonly lightningProof?: boolean;
  /** The radius of its cover from lightning. */
  readonly blocksLightning?: number;
  /** The radius of its cover from wildfires. */
  readonly shades?: number;

  /** Players place it. The world makes some such things too. */
  readonly built?: boolean;
  /** The ingredients of one crafting, which gives `makes`. */
  readonly recipe?: Amounts;
  readonly makes?: number;
  /** The item that a player plants to get it. */
  readonly plantedFrom?: string;

  readonly worn?: "head" | "body" | "hands" | "beard";
  readonly insulation?: { readonly winter?: number; readonly summer?: number };
  readonly waterproof?: number;

  /** How far a new one keeps from other things, unless they say otherwise with the next four. */
  readonly spacing?: number;
  readonly clearance?: number;
  readonly keepOff?: number;
  readonly radius?: number;
  readonly noBlock?: boolean;

  /** The first build of the game to have it, if 714014 does not. */
  readonly since?: number;
  /** What differs in build 740477. */
  readonly newer?: Thing;
}

/** What makes one thing's figures differ from those of its prefab. */
export interface Growth {
  readonly stage?: Stage | undefined;
  readonly stump?: boolean | undefined;
}

/** How the usual stump burns. */
export type StumpFigures = Required<Pick<Thing, "burnTime" | "flameLevel">>;

/** A thing's figures at a stage, or as a stump. A stage that it does not list changes nothing. */
export function grown(thing: Thing, { stage, stump }: Growth, usualStump: StumpFigures): Thing {
  const { stages = {} } = thing;
  const staged = stage !== undefined && Object.hasOwn(stages, stage) ? { ...thing, ...stages[stage] } : thing;
  if (!stump) return staged;
  const { drops, salvage, burnTimeRange, stump: differences, ...rest } = staged;
  const usual = { ...usualStump, burnsTo: "ash", spread: "small", wildfireStarter: false } as const;
  return { ...rest, ...usual, ...(typeof differences === "object" && differences) };
}

import type { Stage } from "../catalog/thing.js";
import type { Action } from "../play/action.js";
import type { Calendar } from "../rules/calendar.js";
import type { Held } from "../rules/held.js";
import type { WorldSettings } from "../rules/settings.js";
import type { TuningOverrides } from "../rules/tuning.js";
import type { GroundPatch } from "../rules/turf.js";
import type { Weather } from "../rules/weather.js";
import type { Outfit } from "./belongings.js";

/** The newest version of the scenario format that this release reads and writes. */
export const SCENARIO_VERSION = 1;

type Position = readonly [x: number, z: number];

/** One thing, or a grid of them, and the state that it starts in. */
export interface Placement extends Outfit {
  /** What steps and readings call it. A grid of several things has none. */
  readonly id?: string;
  readonly prefab: string;
  readonly at: Position;
  /** Columns run along x and rows along z, starting from `at`. */
  readonly grid?: readonly [columns: number, rows: number];
  /** Present whenever `grid` is. */
  readonly spacing?: number;
  /** An amount, not a share of the maximum. */
  readonly fuel?: number;
  /** Whether a flingomatic is switched on. */
  readonly on?: boolean;
  readonly burnt?: boolean;
  readonly stump?: boolean;
  readonly withered?: boolean;
  readonly wet?: boolean;
  /** Whether a hearth drops charcoal when it goes out. */
  readonly queuedCharcoal?: boolean;
  /** Seconds for which a plant cannot wither. */
  readonly protectedFor?: number;
  /** The share of fuel in a packed fire pit, from 0 to 1. */
  readonly storedFuel?: number;
  /** Added to the prefab's own. */
  readonly tags?: readonly string[];
  /** The prefabs that a gnaw wants. */
  readonly cravings?: readonly string[];
  /** What is in it, a stack to a slot. An Ice Crystaleyezer works while it holds an eye. */
  readonly holds?: readonly Held[];
  /** How many items it is; 1 if left out. */
  readonly stack?: number;
  readonly stage?: Stage;
  /** What an old farm grows, by the item that it yields. */
  readonly crop?: { readonly prefab: string; readonly ripe?: boolean };
  /** A fertilized plant never withers. */
  readonly fertilized?: boolean;
  /** Hit points, up to the most that the thing has. */
  readonly health?: number;
  /** A player's or a resident's, in days. The default is the world's. */
  readonly age?: number;
  /** The dawns for which a lightning rod stays charged, from 0 to 3. */
  readonly charge?: number;
  /** A tag: the resident moves among the places of the things, placed before it, that have it. */
  readonly roams?: string;
  /** The share of its wildfires that a resident smothers at once. */
  readonly smothers?: number;
}

/** Something done at `time` seconds. A `target` is an id, or `"#12"` for the entity of that number. */
export type Step = { readonly time: number } & Readonly<
  | ({ do: "spawn" } & Placement)
  | ({ do: "weather" } & Partial<Weather>)
  | { do: "remove" | "ignite" | "smolder" | "extinguish" | "haunt" | "turnOn" | "turnOff" | "stop"; target: string }
  | { do: "lightning" | "houndDeath"; at: Position }
  | { do: "smother"; target: string; by?: string }
  | { do: "move"; target: string; to: Position }
  | { do: "addFuel"; target: string; item: string; count: number; wet: boolean }
  | { do: "setFuel"; target: string; percent: number }
  | { do: "cook"; target: string; item: string }
  | { do: "hammer"; target: string; count: number; id?: string }
  | { do: "deploy"; target: string; to?: Position; id?: string }
  | { do: "dismantle"; target: string; id?: string }
  | { do: "attack"; target: string; damage: number }
  | { do: "feed"; target: string; amount: number }
  | { do: "setTemperature"; target: string; value: number }
  | { do: "debuff"; target: string; kind: "fume" | "corrosive"; seconds: number }
  | { do: "lunarBurn"; target: string; seconds: number }
  | { do: "start"; target: string; grace: number }
  | { do: "offer"; target: string; match: boolean }
  | { do: "equip" | "pickUp"; target: string; by: string }
  | { do: "unequip" | "drop"; target: string }
  | { do: "store"; target: string; in: string }
  | { do: "sew"; target: string; with: string }
  | { do: "act"; target: string; action: Action }
>;

/** With a `calendar` the weather follows the year, and the weather's own keys only tell how it starts. */
export interface ScenarioWorld extends Weather {
  /** Whether things leave their drops, and crops their cooked item. Without it they leave only ash. */
  readonly loot?: boolean;
  readonly calendar?: Calendar;
  /** They need a `calendar`. */
  readonly settings?: WorldSettings;
}

/** A checked scenario: plain JSON data with its defaults filled in, names in their own spelling and times in seconds. */
export interface Scenario {
  readonly version: typeof SCENARIO_VERSION;
  readonly name?: string;
  readonly description?: string;
  readonly duration: number;
  readonly seed: number;
  /** When set, every random draw returns this. */
  readonly roll?: number;
  readonly sampleEvery: number;
  readonly world: ScenarioWorld;
  readonly tuning?: TuningOverrides;
  /** How many mods were active in the save that it was made from. Reports tell it; it changes nothing in a run. */
  readonly mods?: number;
  readonly ground: readonly GroundPatch[];
  readonly entities: readonly Placement[];
  /** In the order written, which need not be the order of time. */
  readonly timeline: readonly Step[];
  /** Readings such as `fire.fuel` or `world.count:ash`, each once. */
  readonly watch: readonly string[];
}

type TimeKey = "time" | "duration" | "sampleEvery" | "protectedFor" | "seconds" | "grace";
type DefaultedKey =
  "version" | "seed" | "sampleEvery" | "ground" | "watch" | "at" | "count" | "wet" | "grace" | "match";

/** `T` as a person writes it: what has a default may be left out, and a time may be text such as `"1:30"`. */
type Written<T> = T extends unknown
  ? WithTextTimes<Omit<T, DefaultedKey> & Partial<Pick<T, keyof T & DefaultedKey>>>
  : never;
type WithTextTimes<T> = { [Key in keyof T]: Key extends TimeKey ? T[Key] | string : T[Key] };

/** A scenario as a program may write it. Only `duration` is needed. */
export interface ScenarioInput extends Written<Omit<Scenario, "world" | "entities" | "timeline">> {
  readonly world?: Partial<ScenarioWorld>;
  readonly entities?: readonly Written<Placement>[];
  readonly timeline?: readonly Written<Step>[];
}

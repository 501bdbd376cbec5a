import type { TuningOverrides } from "../../rules/tuning.js";
import type { GroundPatch } from "../../rules/turf.js";
import type { Weather } from "../../rules/weather.js";

export const SNAPSHOT_FORMAT = "emberwatch-snapshot";
export const SNAPSHOT_VERSION = 1;

/** Limits on what is saved and opened. */
export const MOST_ENTITIES = 5_000_000;
export const DEEPEST_STATE = 64;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A component's key and the names of its fields, in the order of a record's values. */
export interface Shape {
  key: string;
  fields: string[];
}

/** The index of a shape, then the encoded value of each of its fields. */
export type ComponentRecord = [shape: number, ...values: Json[]];

export interface EntityRecord {
  id: number;
  prefab: string;
  x: number;
  z: number;
  /** An index into `tagSets`. */
  tags: number;
  stream: [key: number, position: number];
  components: ComponentRecord[];
  name?: string;
  parent?: number;
  asleep?: true;
}

/** A method of a component, or a callback by its registered name. */
export type WorkRecord = { entity: number; component: string; method: string } | { callback: string };

export interface TimerRecord {
  entity: number;
  work: WorkRecord;
  due: number;
  /** 0 for a timer that fires once. */
  period: number;
}

export interface ListenerRecord {
  source: number;
  event: string;
  work: WorkRecord;
}

/** Entities with everything that they refer to and everything that they have under way, each in running order. */
export interface Contents {
  shapes: Shape[];
  tagSets: string[][];
  /** Frozen values, which many components may share. */
  constants: Json[];
  entities: EntityRecord[];
  timers: TimerRecord[];
  listeners: ListenerRecord[];
  updating: [entity: number, component: string][];
}

/** A listener that had no name in `callbacks`, so that a restored world is without it. */
export interface LostListener {
  entity: number;
  event: string;
}

/** A world's whole state as plain JSON data. Store it as it is; its layout belongs to its `version`. */
export interface Snapshot extends Contents {
  format: typeof SNAPSHOT_FORMAT;
  version: number;
  seed: number;
  roll: number | null;
  tick: number;
  paused: boolean;
  owedTicks: number;
  nextId: number;
  /** Pairs of a birth's hash and how often it has happened on this tick. */
  births: number[];
  weather: Weather;
  ground: readonly GroundPatch[];
  tuning: TuningOverrides;
  lostListeners: LostListener[];
}

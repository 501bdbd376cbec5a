import { LIMITS } from "../scenario/limits.js";
import { contentsSelection, prefabNamed, readCarried, readHeld, readStack, type SavedStack } from "./contents.js";
import { thingCounter } from "./limits.js";
import {
  every,
  fields,
  flagAt,
  LEAF,
  type LuaTable,
  leaves,
  numberAt,
  type Selection,
  stringAt,
  tableAt,
} from "./lua/values.js";

/** What grows on an old farm. */
export interface SavedCrop {
  /** What it yields. */
  readonly prefab: string;
  readonly ripe: boolean;
  readonly withered?: boolean;
  readonly protectedFor?: number;
}

/** One thing in a save. State that the save does not give is absent. */
export interface SavedThing extends SavedStack {
  readonly at: readonly [x: number, z: number];
  readonly fuel?: number;
  readonly on?: boolean;
  readonly burnt?: boolean;
  readonly stump?: boolean;
  readonly withered?: boolean;
  /** Seconds of a flingomatic's protection that are left. */
  readonly protectedFor?: number;
  readonly queuedCharcoal?: boolean;
  /** What a creature, a den or a mannequin has on it, which is not in storage. */
  readonly carries?: readonly SavedStack[];
  /** What a drying rack or a crock pot is making. */
  readonly making?: string;
  /** Of growth: a number from 1, or a tree's size. */
  readonly stage?: number | string;
  readonly crop?: SavedCrop;
  readonly fertilized?: boolean;
  readonly health?: number;
  /** The days for which a lightning rod stays charged. */
  readonly charge?: number;
  /** Whether a mast has a lightning rod fitted. */
  readonly hasRod?: boolean;
  /** Whether an Ice Crystaleyezer has its eye. */
  readonly hasEye?: boolean;
  /** Whether a blueprint is of the kind that cannot burn. */
  readonly rare?: boolean;
}

const SIZES = ["short", "normal", "tall"];
/** Some fifty times as far out as the edge of a real map, and well inside what a scenario may hold. */
const FARTHEST = LIMITS.coordinate / 2;

/** What is read of `ents`. It refuses a save with too many things, those inside others included. */
export function thingsSelection(): Selection {
  const count = thingCounter();
  const witherable = fields(leaves("withered", "protect_time_remaining"));
  const crop = fields({ data: fields({ crop: fields(leaves("prefab", "matured")), witherable }) });
  const data = fields({
    ...leaves("burnt", "stump", "queued_charcoal", "size", "chargeleft", "lightningrod", "is_rare"),
    ...contentsSelection(count),
    witherable,
    fueled: fields(leaves("fuel")),
    machine: fields(leaves("ison")),
    growable: fields(leaves("stage")),
    pickable: fields(leaves("protected_cycles")),
    health: fields(leaves("health")),
    dryer: fields(leaves("product")),
    stewer: fields(leaves("product")),
    grower: fields({ crops: every(crop, count) }),
    inventoryitemholder: fields({ item: LEAF }),
  });
  return every(every(fields({ ...leaves("x", "z"), data }), count), count);
}

/** Sorted by prefab, since the order of a Lua table's keys means nothing and must not sway a run. */
export function readThings(ents: LuaTable, notes: string[]): SavedThing[] {
  const things: SavedThing[] = [];
  let placeless = 0;
  for (const key of [...ents.keys()].sort()) {
    const prefab = prefabNamed(String(key));
    for (const entry of tableAt(ents, key)?.values() ?? []) {
      if (!(entry instanceof Map)) continue;
      const x = numberAt(entry, "x") ?? Infinity;
      const z = numberAt(entry, "z") ?? Infinity;
      if (Math.abs(x) > FARTHEST || Math.abs(z) > FARTHEST) placeless++;
      else things.push(withState({ prefab, at: [x, z] }, tableAt(entry, "data")));
    }
  }
  if (placeless > 0) notes.push(`Things with no position on the map are left out: ${placeless}.`);
  return things;
}

type State = Partial<SavedThing>;

const flag = (name: keyof State, isSet: boolean): State | undefined => (isSet ? { [name]: true } : undefined);
const amount = (name: keyof State, value: number | undefined): State | undefined =>
  value === undefined ? undefined : { [name]: Math.max(0, value) };

/** By the key under `data`, what that entry tells. Most things have one such key or none. */
const STATES: Readonly<Record<string, (data: LuaTable) => State | undefined>> = {
  fueled: (data) => amount("fuel", numberAt(tableAt(data, "fueled"), "fuel")),
  machine: (data) => tableAt(data, "machine") && { on: flagAt(tableAt(data, "machine"), "ison") },
  burnt: (data) => flag("burnt", flagAt(data, "burnt")),
  stump: (data) => flag("stump", flagAt(data, "stump")),
  queued_charcoal: (data) => flag("queuedCharcoal", flagAt(data, "queued_charcoal")),
  lightningrod: (data) => flag("hasRod", flagAt(data, "lightningrod")),
  is_rare: (data) => flag("rare", flagAt(data, "is_rare")),
  inventoryitemholder: (data) => flag("hasEye", flagAt(tableAt(data, "inventoryitemholder"), "item")),
  pickable: (data) => flag("fertilized", (numberAt(tableAt(data, "pickable"), "protected_cycles") ?? 0) > 0),
  health: (data) => amount("health", numberAt(tableAt(data, "health"), "health")),
  chargeleft: (data) => amount("charge", Math.ceil(numberAt(data, "chargeleft") ?? 0) || undefined),
  stackable: (data) => amount("stack", readStack(data)),
  witherable: readWithering,
  growable: readStage,
  size: readStage,
  container: readContents,
  unwrappable: readContents,
  inventory(data) {
    const carries = readCarried(data);
    return carries.length > 0 ? { carries } : undefined;
  },
  dryer: (data) => readProduct(tableAt(data, "dryer")),
  stewer: (data) => readProduct(tableAt(data, "stewer")),
  grower: readCrop,
};

function withState(thing: SavedThing, data: LuaTable | undefined): SavedThing {
  if (data) for (const key of data.keys()) Object.assign(thing, STATES[String(key)]?.(data));
  return thing;
}

function readWithering(data: LuaTable | undefined): Pick<State, "withered" | "protectedFor"> {
  const plant = tableAt(data, "witherable");
  const protectedFor = numberAt(plant, "protect_time_remaining") ?? 0;
  return { ...(flagAt(plant, "withered") && { withered: true }), ...(protectedFor > 0 && { protectedFor }) };
}

/** A size wins over a stage, with which it often disagrees. */
function readStage(data: LuaTable): State | undefined {
  const stage = SIZES.find((size) => size === data.get("size")) ?? numberAt(tableAt(data, "growable"), "stage");
  return stage === undefined ? undefined : { stage };
}

function readContents(data: LuaTable): State | undefined {
  const holds = readHeld(data);
  return holds.length > 0 ? { holds } : undefined;
}

function readProduct(maker: LuaTable | undefined): State | undefined {
  const product = stringAt(maker, "product");
  return product ? { making: prefabNamed(product) } : undefined;
}

function readCrop(farm: LuaTable): State | undefined {
  const data = tableAt(tableAt(tableAt(tableAt(farm, "grower"), "crops"), 1), "data");
  const crop = tableAt(data, "crop");
  if (!crop) return undefined;
  const prefab = prefabNamed(stringAt(crop, "prefab") ?? "");
  return { crop: { prefab, ripe: flagAt(crop, "matured"), ...readWithering(data) } };
}

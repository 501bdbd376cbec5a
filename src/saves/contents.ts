import { printable } from "../engine/printable.js";
import { LIMITS } from "../scenario/limits.js";
import { fields, LEAF, type LuaTable, leaves, numberAt, type Selection, stringAt, tableAt } from "./lua/values.js";

/** A stack of items inside something else. */
export interface SavedStack {
  readonly prefab: string;
  /** Absent for one. */
  readonly stack?: number;
  /** What is in it, if it is a bundle or a backpack. */
  readonly holds?: readonly SavedStack[];
}

const WORN = ["head", "body", "hands"];

/** A mod may name a prefab after the account that owns it. */
export const prefabNamed = (name: string): string => printable(name).replace(/[KO]U_[\w-]+/g, "account");

/**
 * The entries of a thing's `data` that count it and list what is in it. Of each item they take the prefab, the count
 * and such lists again, and nothing else: names and account ids lie right beside them. `count` hears of each item.
 */
export function contentsSelection(count: () => void): Record<string, Selection> {
  // Mods keep their own data under named keys.
  const slots: Selection = (key) => {
    if (typeof key !== "number") return undefined;
    count();
    return record;
  };
  const list = fields({ items: slots });
  const stored = { stackable: fields(leaves("stack")), container: list, unwrappable: list };
  const record: Selection = fields({ prefab: LEAF, data: fields(stored) });
  const equip = fields(Object.fromEntries(WORN.map((part) => [part, record])));
  return { ...stored, inventory: fields({ items: slots, equip, activeitem: record }) };
}

/** How many there are in a stack, if more than one. */
export function readStack(data: LuaTable | undefined): number | undefined {
  const stack = Math.floor(numberAt(tableAt(data, "stackable"), "stack") ?? 1);
  return stack > 1 ? Math.min(stack, LIMITS.magnitude) : undefined;
}

/** What a container or a bundle holds. */
export function readHeld(data: LuaTable | undefined): SavedStack[] {
  if (!data?.has("container") && !data?.has("unwrappable")) return [];
  return readRecords([...slotsOf(tableAt(data, "container")), ...slotsOf(tableAt(data, "unwrappable"))]);
}

/** What a creature, a den or a mannequin carries and wears. */
export function readCarried(data: LuaTable): SavedStack[] {
  const inventory = tableAt(data, "inventory");
  if (!inventory) return [];
  const worn = WORN.map((part) => tableAt(tableAt(inventory, "equip"), part));
  return readRecords([...slotsOf(inventory), ...worn, tableAt(inventory, "activeitem")]);
}

/** In the order of their numbers, which may have gaps. */
function slotsOf(owner: LuaTable | undefined): (LuaTable | undefined)[] {
  const slots = tableAt(owner, "items");
  return [...(slots?.keys() ?? [])].sort((a, b) => Number(a) - Number(b)).map((slot) => tableAt(slots, slot));
}

function readRecords(records: readonly (LuaTable | undefined)[]): SavedStack[] {
  return records.flatMap((record) => {
    const prefab = stringAt(record, "prefab");
    if (!prefab) return [];
    const data = tableAt(record, "data");
    const [stack, holds] = [readStack(data), readHeld(data)];
    return { prefab: prefabNamed(prefab), ...(stack && { stack }), ...(holds.length > 0 && { holds }) };
  });
}

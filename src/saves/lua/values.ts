export type LuaKey = string | number | boolean;
export type LuaValue = LuaKey | LuaTable;

/** Positional entries have the keys 1, 2, 3… as in Lua. */
export type LuaTable = Map<LuaKey, LuaValue>;

/** Which entries of a table to keep: given a key, the selection for its value, or `undefined` to pass it over. */
export type Selection = (key: LuaKey) => Selection | undefined;

/** Keeps a value but nothing inside it. */
export const LEAF: Selection = () => undefined;

export function fields(wanted: Readonly<Record<string, Selection>>): Selection {
  const byKey = new Map<LuaKey, Selection>(Object.entries(wanted));
  return (key) => byKey.get(key);
}

/** For `fields`: keeps these values but nothing inside them. */
export const leaves = (...keys: readonly string[]): Record<string, Selection> =>
  Object.fromEntries(keys.map((key) => [key, LEAF]));

/** Keeps every entry, whatever its key. `count` hears of each, so that it can stop a table without end. */
export function every(inner: Selection, count: () => void): Selection {
  return () => {
    count();
    return inner;
  };
}

export function tableAt(table: LuaTable | undefined, key: LuaKey): LuaTable | undefined {
  const value = table?.get(key);
  return value instanceof Map ? value : undefined;
}

export function numberAt(table: LuaTable | undefined, key: LuaKey): number | undefined {
  const value = table?.get(key);
  return typeof value === "number" ? value : undefined;
}

export function stringAt(table: LuaTable | undefined, key: LuaKey): string | undefined {
  const value = table?.get(key);
  return typeof value === "string" ? value : undefined;
}

/** Whether the entry counts as true in Lua: it is there and is not `false`. */
export function flagAt(table: LuaTable | undefined, key: LuaKey): boolean {
  return (table?.get(key) ?? false) !== false;
}

// The generated tables are packed, as every game that uses the library ships some. Each follows the order of PREFABS.
import coded from "./generated/prefabs.json" with { type: "json" };

const CAPITAL_A = 65;

/** Each name is a capital that counts the letters it shares with the one before, and then its other letters. */
function decodeNames(): string[] {
  let name = "";
  return coded.split(/(?=[A-Z])/).map((entry) => {
    name = name.slice(0, entry.charCodeAt(0) - CAPITAL_A) + entry.slice(1);
    return name;
  });
}

/** The game's prefabs, in alphabetical order. */
export const PREFABS: readonly string[] = decodeNames();

/** Where one of `PREFABS` is among them. */
export function placeOf(prefab: string): number {
  let [low, high] = [0, PREFABS.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((PREFABS[middle] as string) < prefab) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A table has each distinct value once, and for each prefab the place of its own. */
export function byPrefab<Value>(table: { values: readonly unknown[]; places: readonly number[] }): Map<string, Value> {
  const values = new Map<string, Value>();
  PREFABS.forEach((prefab, i) => {
    values.set(prefab, table.values[table.places[i] as number] as Value);
  });
  return values;
}

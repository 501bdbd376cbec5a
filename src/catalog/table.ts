// The generated tables are packed, as every game that uses the library ships some. Unless it is read
// with `byPrefab`, each follows the order of PREFABS.
import coded from "./generated/prefabs.json" with { type: "json" };

const CAPITAL_A = 65;
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * Each name is capitals that add up to the letters it drops from the one before (A is 0), and then its own letters.
 * A "+" after it stands for its blueprint.
 */
function decodeNames(): string[] {
  const names: string[] = [];
  let name = "";
  for (const [, drops = "", own, blueprint] of coded.matchAll(/([A-Z]+)([^A-Z+]+)(\+)?/g)) {
    let kept = name.length;
    for (let i = 0; i < drops.length; i++) kept -= drops.charCodeAt(i) - CAPITAL_A;
    name = name.slice(0, kept) + own;
    names.push(name);
    if (blueprint) names.push(`${name}_blueprint`);
  }
  return names.sort();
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

/** Each place is a letter, after the number of whole alphabets that come before it. */
export function decodePlaces(places: string): number[] {
  const decoded: number[] = [];
  let alphabets = 0;
  for (const sign of places) {
    const letter = LETTERS.indexOf(sign);
    if (letter >= 0) decoded.push(alphabets * LETTERS.length + letter);
    alphabets = letter >= 0 ? 0 : alphabets * 10 + Number(sign);
  }
  return decoded;
}

const isBlueprint = (prefab: string) => prefab.endsWith("_blueprint");
const BLUEPRINTS_LAST = [...PREFABS.filter((prefab) => !isBlueprint(prefab)), ...PREFABS.filter(isBlueprint)];

/** A table has each distinct value once, and for each prefab the place of its own. Blueprints, being alike, come last. */
export function byPrefab<Value>({
  values,
  places,
}: {
  values: readonly unknown[];
  places: string;
}): Map<string, Value> {
  return new Map(decodePlaces(places).map((place, i) => [BLUEPRINTS_LAST[i] as string, values[place] as Value]));
}

import { BURNABLE_BUT_NOT_MODELLED, catalog } from "../../catalog/catalog.js";
import { displayName, placeablePrefabs } from "../../catalog/names.js";
import { nearestName } from "../../engine/nearest-name.js";
import { type Faults, type Path, show } from "./faults.js";
import { foldName, Spellings } from "./spellings.js";

/** What players say, where that is neither a prefab nor the name on screen. */
const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  firesuppressor: ["flingomatic", "flingo", "ice flingo"],
  coldfire: ["endo fire"],
  coldfirepit: ["endo fire pit", "endo pit"],
  evergreen: ["tree", "pine", "pine tree", "evergreen tree"],
  deciduoustree: ["birch", "birch tree"],
  grass: ["grass tuft"],
  player: ["wilson"],
  log: ["logs", "wood"],
  boards: ["board"],
  twigs: ["twig"],
};

const builtIn = new Spellings(placeablePrefabs());
const notModelled = new Spellings(BURNABLE_BUT_NOT_MODELLED);
let byPlayersName: ReadonlyMap<string, string> | undefined;

/** Of the prefabs that share a name on screen, the plain one is the placed form with the shortest name. */
function playersNames(): ReadonlyMap<string, string> {
  if (byPlayersName) return byPlayersName;
  const isItem = (prefab: string) => Number(catalog.get(prefab)?.item === true);
  const plainestLast = placeablePrefabs().sort(
    (a, b) => isItem(b) - isItem(a) || b.length - a.length || (a < b ? 1 : -1),
  );
  byPlayersName = new Map([
    ...Object.entries(NICKNAMES).flatMap(([prefab, names]) => names.map((name) => [foldName(name), prefab] as const)),
    ...plainestLast.map((prefab) => [foldName(displayName(prefab)), prefab] as const),
  ]);
  return byPlayersName;
}

/** The built-in prefab that `name` means: its own name in any case, else its name on screen, else what players say. */
export function resolvePrefab(name: string): string | undefined {
  return builtIn.find(name.trim().toLowerCase()) ?? playersNames().get(foldName(name));
}

/** Gives the prefab that a name at `path` means, or adds a fault. */
export type ReadPrefab = (name: string, path: Path) => string | undefined;

/** Reads built-in names and those of a user's own prefabs, which come first unless a built-in one is typed exactly. */
export function prefabReader(ownPrefabs: Iterable<string>, faults: Faults): ReadPrefab {
  const own = new Spellings(ownPrefabs);
  return (name, path) =>
    builtIn.names.has(name) ? name : (own.find(name) ?? resolvePrefab(name) ?? faults.add(path, whyUnknown(name, own)));
}

function whyUnknown(name: string, own: Spellings): string {
  if (notModelled.find(name) !== undefined) {
    return `${show(name)} burns by special rules in the game, which Emberwatch does not model.`;
  }
  const nearest = nearestName(foldName(name), [...own.names, ...builtIn.names, ...playersNames().keys()]);
  const prefab = nearest && (own.find(nearest) ?? resolvePrefab(nearest));
  return `Unknown prefab ${show(name)}.${prefab ? ` Did you mean "${prefab}"?` : ""}`;
}

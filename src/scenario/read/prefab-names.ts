import { FIGURES } from "../../catalog/figures.js";
import { displayName, isPlaceable, placeablePrefabs, SPECIAL_NAMES } from "../../catalog/names.js";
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
  player: ["wilson"],
  log: ["logs", "wood"],
  boards: ["board"],
  twigs: ["twig"],
  // Stored scenarios mean these by their names, though another prefab now has the better claim or the name has changed.
  bullkelp_beachedroot: ["bull kelp"],
  dock_woodposts_item: ["dock piling"],
  yotb_post_item: ["beefalo stage"],
  yotb_stage_item: ["judge's booth"],
  yotr_decor_1_item: ["short rabbit lamp"],
  yotr_decor_2_item: ["tall rabbit lamp"],
  cookingrecipecard: ["{item} recipe card"],
  sketch: ["{item} sketch"],
  tacklesketch: ["{item} advert"],
  portablefirepit: ["portable fire pit"],
  portablefirepit_item: ["packed fire pit"],
};
const byNickname = new Map(
  Object.entries(NICKNAMES).flatMap(([prefab, names]) => names.map((name) => [foldName(name), prefab] as const)),
);

let builtIn: Spellings | undefined;
let byPlayersName: ReadonlyMap<string, string> | undefined;

function builtInNames(): Spellings {
  builtIn ??= new Spellings(placeablePrefabs());
  return builtIn;
}

/** Of the prefabs that share a name on screen, the plain one takes part in a fire, is not carried, and has a short name. */
function playersNames(): ReadonlyMap<string, string> {
  if (byPlayersName) return byPlayersName;
  const oddness = (prefab: string) => {
    if (SPECIAL_NAMES.has(prefab)) return Number(prefab.endsWith("_item"));
    const { item, burnsTo, fuel, hunger, cooksTo, blows } = FIGURES.get(prefab) ?? {};
    return Number(item === true) + ((burnsTo ?? fuel ?? hunger ?? cooksTo ?? blows) === undefined ? 2 : 0);
  };
  const plainestLast = placeablePrefabs()
    .map((prefab) => ({ prefab, odd: oddness(prefab) }))
    .reverse()
    .sort((a, b) => b.odd - a.odd || b.prefab.length - a.prefab.length);
  byPlayersName = new Map(plainestLast.map(({ prefab }) => [foldName(displayName(prefab)), prefab]));
  return byPlayersName;
}

/** The built-in prefab that `name` means: its own name in any case, else what players say, else its name on screen. */
export function resolvePrefab(name: string): string | undefined {
  const folded = foldName(name);
  return builtInNames().find(name.trim().toLowerCase()) ?? byNickname.get(folded) ?? playersNames().get(folded);
}

/** Gives the prefab that a name at `path` means, or adds a fault. */
export type ReadPrefab = (name: string, path: Path) => string | undefined;

/** Reads built-in names and those of a user's own prefabs, which come first unless a built-in one is typed exactly. */
export function prefabReader(ownPrefabs: Iterable<string>, faults: Faults): ReadPrefab {
  const own = new Spellings(ownPrefabs);
  return (name, path) =>
    isPlaceable(name) ? name : (own.find(name) ?? resolvePrefab(name) ?? faults.add(path, whyUnknown(name, own)));
}

function whyUnknown(name: string, own: Spellings): string {
  const nearest = nearestName(foldName(name), [
    ...own.names,
    ...builtInNames().names,
    ...byNickname.keys(),
    ...playersNames().keys(),
  ]);
  const prefab = nearest && (own.find(nearest) ?? resolvePrefab(nearest));
  return `Unknown prefab ${show(name)}.${prefab ? ` Did you mean "${prefab}"?` : ""}`;
}

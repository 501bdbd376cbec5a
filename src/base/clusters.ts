import { isBuilt, isBuiltStructure, kindOf } from "../catalog/questions.js";
import { SaveError } from "../saves/save-error.js";
import type { SavedThing, SavedWorld } from "../saves/saved-world.js";
import { boxAround, type Located, linked, middleOfBox, type Position } from "./points.js";
import { FEWEST_STRUCTURES, foundsBase, setPieceWitness, type Witness } from "./set-pieces.js";

interface Thing extends Located {
  readonly prefab: string;
  readonly burnt?: boolean;
  readonly tags?: readonly string[];
}

/** The built things that make up one base. */
export interface Cluster<T extends Thing = Thing> {
  /** From 1, the main base. */
  readonly number: number;
  readonly centre: Position;
  /** Standing structures, whether or not they can burn. */
  readonly structures: readonly T[];
  readonly walls: readonly T[];
}

/** Built things this close, five tiles, belong to one base. */
const LINK = 20;

/** Marks a base's own things in a scenario, where what joined them into one cluster may be missing. */
export const BASE_TAG = "base";

export const FLINGOMATIC = "firesuppressor";

export const countFlingomatics = (things: readonly Thing[]): number =>
  things.filter(({ prefab }) => prefab === FLINGOMATIC).length;
const isWall = (prefab: string): boolean => isBuilt(prefab) && kindOf(prefab) === "wall";

/** The built things that stand. */
export const builtAmong = <T extends Thing>(things: readonly T[]): T[] =>
  things.filter(({ prefab, burnt }) => !burnt && (isBuiltStructure(prefab) || isWall(prefab)));

/**
 * The bases among `things`, the one with most built in it first. Clusters that hold something tagged `base` are
 * joined into the first. `isWorldsOwn` tells a set piece, where there can be any.
 */
export function findClusters<T extends Thing>(things: readonly T[], isWorldsOwn: Witness = () => false): Cluster<T>[] {
  const built = builtAmong(things);
  const all = linked(built, LINK);
  const tagged = new Set(all.filter((members) => members.some(({ tags }) => tags?.includes(BASE_TAG))).flat());
  const ranked = all
    .filter((members) => !members.some((thing) => tagged.has(thing)))
    .map((members) => ({ members, sure: members.filter(({ prefab }) => foundsBase(prefab)) }))
    .filter(({ members, sure }) => sure.length > 0 && !isWorldsOwn(members))
    .sort((a, b) => b.sure.length - a.sure.length || b.members.length - a.members.length);
  const bases = ranked
    .filter(({ sure }) => sure.length >= FEWEST_STRUCTURES || countFlingomatics(sure) > 0)
    .map(({ members }) => members);
  if (tagged.size > 0) bases.unshift(built.filter((thing) => tagged.has(thing)));
  // In a young world, a camp of one or two things is all the base there is.
  if (bases.length === 0 && ranked[0]) bases.push(ranked[0].members);
  return bases.map((members, index) => clusterOf(members, index + 1));
}

/** The bases of a save, without what the world itself made. */
export const basesIn = (world: SavedWorld): Cluster<SavedThing>[] => findClusters(world.things, setPieceWitness(world));

export function clusterOf<T extends Thing>(members: readonly T[], number = 1): Cluster<T> {
  const structures = members.filter(({ prefab }) => !isWall(prefab));
  const [x, z] = middleOfBox(boxAround(structures.length > 0 ? structures : members));
  const centre: Position = [Math.round(x), Math.round(z)];
  return { number, centre, structures, walls: members.filter(({ prefab }) => isWall(prefab)) };
}

/** Base `number`, or a `SaveError` that says which there are. */
export function chooseCluster<T extends Thing>(bases: readonly Cluster<T>[], number = 1): Cluster<T> {
  const base = bases[number - 1];
  if (base) return base;
  const known = bases.length === 1 ? "the only one is base 1" : `the bases are 1 to ${bases.length}`;
  throw new SaveError(
    "no-base",
    bases.length === 0
      ? "There is no base yet: no player has built anything here."
      : `There is no base ${number}: ${known}.`,
  );
}

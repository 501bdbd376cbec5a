import { toScreen } from "../rules/camera.js";
import { TILE } from "../rules/measures.js";
import type { Base } from "./base.js";
import { thingsAt } from "./base.js";
import { distance, type Located, type Position } from "./points.js";
import { isBoat } from "./reach.js";

/** How a structure is told from others of its kind, on the screen at the starting camera. */
export type Distinction = "only" | "leftmost" | "rightmost" | "topmost" | "lowest" | "none";

/** A structure to pace from. */
export interface Landmark {
  readonly prefab: string;
  readonly at: Position;
  readonly which: Distinction;
  /** From the structure to the place, along x and z. */
  readonly offsetInTiles: Position;
  readonly tiles: number;
}

/** A structure that could be mistaken for another counts as this much farther away. */
const confusionOf = (which: Distinction) => (which === "only" ? 0 : which === "none" ? 100 : 6);
/** The outermost of a kind is plain to see only if it stands out by half a tile. */
const CLEAR_LEAD = TILE / 2;

const OUTERMOST = [
  ["leftmost", "right", -1],
  ["rightmost", "right", 1],
  ["topmost", "down", -1],
  ["lowest", "down", 1],
] as const;

function distinguish<T extends Located>(alike: readonly T[]): (T & { which: Distinction })[] {
  if (alike.length === 1) return alike.map((one) => ({ ...one, which: "only" }));
  const outermost = new Map<T, Distinction>();
  for (const [which, axis, sign] of OUTERMOST) {
    const reach = ({ at: [x, z] }: T) => sign * toScreen({ x, z })[axis];
    const [first, second] = [...alike].sort((a, b) => reach(b) - reach(a)) as [T, T];
    if (reach(first) - reach(second) >= CLEAR_LEAD && !outermost.has(first)) outermost.set(first, which);
  }
  return alike.map((one) => ({ ...one, which: outermost.get(one) ?? "none" }));
}

/**
 * Gives two structures of different kinds near a place, favouring those that a player cannot mistake. What stands on
 * the place itself is no landmark for it.
 */
export function landmarkFinder(base: Base): (place: Position) => Landmark[] {
  const own = thingsAt(base, base.structures).filter((thing) => !isBoat(thing));
  const kinds = new Map(own.map(({ prefab }) => [prefab, [] as { prefab: string; at: Position }[]]));
  // A wild pig house beside the base is as easily taken for the leftmost as one that was built.
  for (const { prefab, at } of base.things) kinds.get(prefab)?.push({ prefab, at });
  const places = new Set(own.map(({ at }) => at));
  const structures = [...kinds.values()].flatMap(distinguish).filter(({ at }) => places.has(at));
  return (place) => {
    const effort = ({ at, which }: (typeof structures)[number]) => distance(at, place) + confusionOf(which);
    const [best, ...rest] = structures
      .filter(({ at }) => distance(at, place) > 0)
      .sort((a, b) => effort(a) - effort(b));
    const second = rest.find(({ prefab }) => prefab !== best?.prefab);
    return [best ?? [], second ?? []].flat().map((structure) => ({
      ...structure,
      offsetInTiles: [(place[0] - structure.at[0]) / TILE, (place[1] - structure.at[1]) / TILE],
      tiles: distance(structure.at, place) / TILE,
    }));
  };
}

import { placingDistance } from "../catalog/questions.js";
import { Ground } from "../engine/ground.js";
import type { Placement } from "../scenario/scenario.js";
import { type Base, thingsAt, tuningOf } from "./base.js";
import { FLINGOMATIC } from "./clusters.js";
import { distance, PointIndex, type Position } from "./points.js";
import { isHearth, isWatered } from "./reach.js";
import { BUILDING_DISTANCE } from "./surroundings.js";

/** Somewhere that a flingomatic can be built. */
export interface Spot {
  readonly at: Position;
  /** The hearths that it would put out whenever they are lit. */
  readonly douses: readonly Placement[];
}

/** From water or the void. */
const SHORE = 1;
/** Half a tile, so that every place is a tile's centre, a corner or the middle of an edge. */
const STEP = 2;

/** Tells whether the game would let a new `prefab` stand at a place: on land, and at its distance from each thing. */
export function mayStand(
  prefab: string,
  { things, ground }: Pick<Base, "things" | "ground">,
): (at: Position) => boolean {
  const turf = new Ground(ground);
  const index = new PointIndex(things);
  const others = new Set(things.map((thing) => thing.prefab));
  const kept = new Map([...others].map((other) => [other, placingDistance(prefab, other)]));
  const farthest = Math.max(0, ...kept.values());
  const isOnLand = ([x, z]: Position) =>
    [-SHORE, SHORE].every((dx) => [-SHORE, SHORE].every((dz) => turf.isLand(x + dx, z + dz)));
  return (at) =>
    isOnLand(at) &&
    index.within(at, farthest).every((other) => distance(other.at, at) >= (kept.get(other.prefab) ?? 0));
}

/** Every place on a half-tile grid, within `reach` of the base's structures, where a new `prefab` may stand. */
export const freePlaces = (base: Base, prefab: string, reach = BUILDING_DISTANCE): Position[] =>
  latticeAround(thingsAt(base, base.structures), reach).filter(mayStand(prefab, base));

/** Every free place for a flingomatic near the base's structures. */
export function findSpots(base: Base): Spot[] {
  const tuning = tuningOf(base);
  const plants = new PointIndex(base.things.filter(isWatered));
  const hearths = base.things.filter((thing) => isHearth(thing, tuning));
  // A snowball thrown at a plant also puts out a hearth beside it.
  const aims = new PointIndex(
    hearths.flatMap((hearth, number) =>
      [hearth, ...plants.within(hearth.at, tuning.snowball.splashRadius)].map(({ at }) => ({ at, number })),
    ),
  );
  return freePlaces(base, FLINGOMATIC).map((at) => {
    const doused = new Set(aims.within(at, tuning.detector.range).map(({ number }) => number));
    return { at, douses: [...doused].sort((a, b) => a - b).flatMap((number) => hearths[number] ?? []) };
  });
}

function latticeAround(structures: readonly Placement[], reach: number): Position[] {
  const columns = new Map<number, Set<number>>();
  const points: Position[] = [];
  const from = (coordinate: number) => Math.ceil((coordinate - reach) / STEP) * STEP + 0;
  for (const { at } of structures) {
    for (let x = from(at[0]); x <= at[0] + reach; x += STEP) {
      const taken = columns.get(x) ?? new Set();
      columns.set(x, taken);
      for (let z = from(at[1]); z <= at[1] + reach; z += STEP) {
        if (taken.has(z) || distance([x, z], at) > reach) continue;
        taken.add(z);
        points.push([x, z]);
      }
    }
  }
  return points;
}

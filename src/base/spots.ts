import { isWitherable } from "../catalog/questions.js";
import { Ground } from "../engine/ground.js";
import type { Placement } from "../scenario/scenario.js";
import type { Base } from "./base.js";
import { thingsAt, tuningOf } from "./base.js";
import { distance, PointIndex, type Position } from "./points.js";
import { BUILDING_DISTANCE, isHearth } from "./reach.js";

/** Somewhere that a flingomatic can be built. */
export interface Spot {
  readonly at: Position;
  /** The hearths that it would put out whenever they are lit. */
  readonly douses: readonly Placement[];
}

/** From any other thing: half a tile. */
export const CLEARANCE = 2;
/** From water or the void. */
const SHORE = 1;
/** Half a tile, so that every spot is a tile's centre, a corner or the middle of an edge. */
const STEP = 2;

/** Every free place on land near the base's structures. */
export function findSpots(base: Base): Spot[] {
  const tuning = tuningOf(base);
  const { range } = tuning.detector;
  const ground = new Ground(base.ground);
  const things = new PointIndex(base.things);
  const isOnLand = ([x, z]: Position) =>
    [-SHORE, SHORE].every((dx) => [-SHORE, SHORE].every((dz) => ground.isLand(x + dx, z + dz)));
  const isClear = (at: Position) => things.within(at, CLEARANCE).every((thing) => distance(thing.at, at) >= CLEARANCE);

  // A snowball thrown at a plant also puts out a hearth beside it.
  const hearths = base.things
    .filter((thing) => isHearth(thing, tuning))
    .map((hearth) => ({
      hearth,
      aims: [
        hearth,
        ...things.within(hearth.at, tuning.snowball.splashRadius).filter(({ prefab }) => isWitherable(prefab)),
      ],
    }));
  const dousedFrom = (at: Position) =>
    hearths.filter(({ aims }) => aims.some((aim) => distance(aim.at, at) <= range)).map(({ hearth }) => hearth);

  return latticeAround(thingsAt(base, base.structures))
    .filter((at) => isOnLand(at) && isClear(at))
    .map((at) => ({ at, douses: dousedFrom(at) }));
}

function latticeAround(structures: readonly Placement[]): Position[] {
  const points = new Map<string, Position>();
  const from = (coordinate: number) => Math.ceil((coordinate - BUILDING_DISTANCE) / STEP) * STEP + 0;
  for (const { at } of structures) {
    for (let x = from(at[0]); x <= at[0] + BUILDING_DISTANCE; x += STEP) {
      for (let z = from(at[1]); z <= at[1] + BUILDING_DISTANCE; z += STEP) {
        if (distance([x, z], at) <= BUILDING_DISTANCE) points.set(`${x} ${z}`, [x, z]);
      }
    }
  }
  return [...points.values()];
}

import { countPrefabs } from "../../base/counts.js";
import { type Landmark, landmarkFinder } from "../../base/landmarks.js";
import { PointIndex, type Position } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import { sum } from "./losses.js";
import type { Start, Trial } from "./starts.js";

/** A patch of ground where a wildfire's start is costly. */
export interface HotSpot {
  readonly at: Position;
  /** What most often catches there. */
  readonly prefab: string;
  readonly landmark: Landmark | undefined;
  /** That the wildfire starts within `HOT_SPOT_RADIUS` of it. */
  readonly chance: number;
  /** Structures lost when it does, over the `fires` that started there. */
  readonly meanLoss: number;
  readonly fires: number;
}

export const HOT_SPOT_RADIUS = 8;
const MOST_HOT_SPOTS = 5;

/** The patches that add most to the expected loss, the worst first. No start belongs to two of them. */
export function findHotSpots(
  site: Site,
  starts: readonly Start[],
  trials: readonly Trial[],
  losses: readonly number[],
): HotSpot[] {
  const points = new Map(
    starts.flatMap(({ index, chance }) => {
      const thing = site.things[index];
      return thing ? [[index, { prefab: thing.prefab, at: thing.at, chance, fires: 0, loss: 0 }] as const] : [];
    }),
  ) as Map<number, { prefab: string; at: Position; chance: number; fires: number; loss: number }>;
  for (const [number, { start }] of trials.entries()) {
    const point = points.get(start);
    if (!point) continue;
    point.fires++;
    point.loss += losses[number] ?? 0;
  }

  const takeUnclaimed = new PointIndex(points.values()).sweep();
  const landmarks = landmarkFinder(site);
  const spots: HotSpot[] = [];
  const costly = new Set([...points.values()].filter(({ loss }) => loss > 0));
  while (spots.length < MOST_HOT_SPOTS && costly.size > 0) {
    const unclaimed = new PointIndex(costly);
    const lossAround = (at: Position) => sum(unclaimed.within(at, HOT_SPOT_RADIUS).map(({ loss }) => loss));
    // One point of a pile stands for them all.
    const apart = new Map([...costly].map((point) => [point.at.map(Math.round).join(), point]));
    const { at } = [...apart.values()]
      .map(({ at }) => ({ at, loss: lossAround(at) }))
      .reduce((a, b) => (b.loss > a.loss ? b : a));
    const patch = takeUnclaimed(at, HOT_SPOT_RADIUS);
    for (const point of patch) costly.delete(point);
    const fires = sum(patch.map((point) => point.fires));
    const [prefab = ""] = Object.keys(countPrefabs(patch));
    spots.push({
      at,
      prefab,
      landmark: landmarks(at).find((landmark) => landmark.prefab !== prefab),
      chance: sum(patch.map(({ chance }) => chance)),
      meanLoss: sum(patch.map(({ loss }) => loss)) / fires,
      fires,
    });
  }
  return spots.sort((a, b) => b.chance * b.meanLoss - a.chance * a.meanLoss);
}

import type { Tuning } from "../rules/tuning.js";
import type { Placement } from "../scenario/scenario.js";
import { BASE_TAG } from "./clusters.js";
import { type Located, near, PointIndex } from "./points.js";
import { isHot, Reach, splashReach } from "./reach.js";
import { canopyRadiusOf, isRod, isWorkingCrystaleyezer } from "./shelters.js";

/** How far from a structure something new may be put. */
export const BUILDING_DISTANCE = 20;

/** Those of `things` that belong to the base, stand around it, or could act in a fire that starts there, in order. */
export function surroundings(
  things: readonly Placement[],
  structures: readonly Located[],
  tuning: Tuning,
): Placement[] {
  const index = new PointIndex(things);
  const around = (radius: number) => {
    const take = index.sweep();
    return structures.flatMap(({ at }) => take(at, radius));
  };
  const reach = new Reach(things, tuning);
  const yard = around(BUILDING_DISTANCE + splashReach(tuning));
  const fire = reach.ofFire([...around(tuning.wildfire.radius), ...yard.filter(isHot)]);
  const guarded = reach.withGuards([...yard, ...fire.things], things);

  // A rod takes a bolt that is aimed near a player, unless a canopy covers the rod.
  const struck = tuning.lightning.aim[1] + tuning.lightning.reach;
  const sheltered = Math.max(struck, tuning.wildfire.radius);
  const posts = new PointIndex(structures);
  const isWithin = ({ at }: Located, radius: number) => posts.within(at, radius).length > 0;
  const { coldRadius } = tuning.crystaleyezer;
  const warmed = [...guarded].filter((thing) => !isWorkingCrystaleyezer(thing));
  const coolers = near(things.filter(isWorkingCrystaleyezer), warmed, coldRadius);
  return things.filter((thing) => {
    if (thing.tags?.includes(BASE_TAG)) return true;
    if (isWorkingCrystaleyezer(thing)) return coolers.has(thing) || isWithin(thing, coldRadius);
    if (guarded.has(thing)) return true;
    if (isRod(thing)) return isWithin(thing, struck);
    return canopyRadiusOf(thing) > 0 && isWithin(thing, sheltered + canopyRadiusOf(thing));
  });
}

import type { FlingomaticReport } from "../analysis/risk/coverage.js";
import { FLINGOMATIC } from "../base/bases.js";
import { near, type Position } from "../base/points.js";
import { canBurn } from "../base/reach.js";
import { type Site, thingsAt } from "../base/site.js";
import { resolveTuning } from "../engine/tuning-overrides.js";
import { percent } from "./format.js";
import type { Html } from "./html.js";
import { lossMap, type MapRing } from "./loss-map.js";
import { fuelText, thingText } from "./risk-wording.js";

/** One fire in a large base seldom comes to any one thing, so the colours span only the chances that occur. */
const SCALE_TOPS = [0.03, 0.06, 0.12, 0.3, 0.6];
const MARKED = "#6a1b9a";

/** A ring in a colour of its own, with a letter or number at its centre. */
export function markedRing([x, z]: Position, radius: number, mark: string, label: string): MapRing {
  return { x, z, radius, mark, label, colour: MARKED };
}

/** A base and the ground on which its wildfires start. `chances` has a figure for each of the site's things. */
export function riskMap(
  site: Site,
  { chances, flingomatics }: { chances: readonly number[]; flingomatics: readonly FlingomaticReport[] },
  marks: readonly MapRing[],
): Html | undefined {
  const { detector, wildfire } = resolveTuning(site.tuning);
  const structures = new Set(site.structures);
  const shown = near(site.things.filter(canBurn), thingsAt(site, site.structures), wildfire.radius);
  const things = site.things.flatMap((thing, index) => {
    const chance = chances[index] ?? 0;
    if (!shown.has(thing)) return [];
    const label = `${thingText(thing)}: ${percent(chance)}`;
    return [{ x: thing.at[0], z: thing.at[1], chance, label, built: structures.has(index) }];
  });
  const ranges = flingomatics.map((one) => ({
    x: one.at[0],
    z: one.at[1],
    radius: detector.range,
    label: `${thingText({ prefab: FLINGOMATIC, at: one.at })}: ${fuelText(one)}`,
    dashed: one.state !== "on",
  }));
  const worst = site.structures.reduce((most, index) => Math.max(most, chances[index] ?? 0), 0);
  const darkest = SCALE_TOPS.find((top) => top >= worst) ?? 1;
  const rings = [...ranges, ...marks];
  return things.length > 0 ? lossMap({ things, rings, ground: site.ground, darkest }) : undefined;
}

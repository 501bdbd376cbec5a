import type { Base } from "../base/base.js";
import { thingsAt, tuningOf } from "../base/base.js";
import { FLINGOMATIC } from "../base/clusters.js";
import type { FlingomaticReport } from "../base/coverage.js";
import { near } from "../base/points.js";
import { canBurn } from "../base/reach.js";
import { fuelText, thingText } from "./base-wording.js";
import { percent } from "./format.js";
import type { LossMap, MapRing } from "./report.js";

/** One fire in a large base seldom comes to any one thing, so the colours span only the chances that occur. */
const SCALE_TOPS = [0.03, 0.06, 0.12, 0.3, 0.6];

/** The chance that gets a map's darkest colour. */
export function darkestOf(base: Base, chances: readonly number[]): number {
  const worst = base.structures.reduce((most, index) => Math.max(most, chances[index] ?? 0), 0);
  return SCALE_TOPS.find((top) => top >= worst) ?? 1;
}

/** A base and the ground on which its wildfires start. `chances` has a figure for each of the base's things. */
export function baseMap(
  base: Base,
  { chances, flingomatics }: { chances: readonly number[]; flingomatics: readonly FlingomaticReport[] },
  marks: readonly MapRing[],
): LossMap {
  const { detector, wildfire } = tuningOf(base);
  const structures = new Set(base.structures);
  const tinder = near(base.things.filter(canBurn), thingsAt(base, base.structures), wildfire.radius);
  const things = base.things.flatMap((thing, index) => {
    const [chance, built] = [chances[index] ?? 0, structures.has(index)];
    return built || tinder.has(thing)
      ? [{ at: thing.at, chance, built, label: `${thingText(thing)}: ${percent(chance)}` }]
      : [];
  });
  const ranges = flingomatics.map((one): MapRing => {
    const label = `${thingText({ prefab: FLINGOMATIC, at: one.at })}: ${fuelText(one)}`;
    return { kind: one.state === "on" ? "running" : "idle", at: one.at, radius: detector.range, label };
  });
  const { ground, looks } = base;
  return { kind: "map", things, rings: [...ranges, ...marks], ground, looks, darkest: darkestOf(base, chances) };
}

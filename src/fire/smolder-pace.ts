import { clamp, lerp } from "../engine/math.js";
import type { Tuning } from "../rules/tuning.js";

/** The time left before a smoldering thing ignites, after one more period with this much heat and rain around it. */
export function smolderTimeAfter(timeLeft: number, heat: number, rain: number, figures: Tuning["smolder"]): number {
  const { period, hasteningHeat, fastestPace, rainGainWhenHot, rainGainWhenCold } = figures;
  const gain = rain === 0 ? 0 : heat > 0 ? rainGainWhenHot * rain : rainGainWhenCold;
  const haste = heat <= hasteningHeat[0] ? 0 : (heat - hasteningHeat[0]) / (hasteningHeat[1] - hasteningHeat[0]);
  return timeLeft + gain - period * lerp(1, fastestPace, clamp(haste, 0, 1));
}

import type { MeanEstimate } from "../analysis/statistics/estimates.js";
import { type Counts, totalOf } from "../base/counts.js";
import type { FlingomaticReport } from "../base/coverage.js";
import type { Position } from "../base/points.js";
import type { NotModelled } from "../base/summary.js";
import { displayName } from "../catalog/names.js";
import { counted, figure, span } from "./format.js";

const MOST_NAMED = 6;
export const NO_START = "No wildfire can start here: there is nothing near the base for one to start on.";

export const tenths = (value: number) => String(Math.round(value * 10) / 10 + 0);
export const amount = (value: number) => figure(Number(value.toFixed(value < 1 ? 2 : 1)) || value);
export const meanText = ({ mean, interval }: MeanEstimate) => `${amount(mean)} (${span(interval, amount)})`;
export const fuelTime = (seconds: number) =>
  seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
export const tiles = (count: number) => counted(Number(tenths(count)), "tile");

export const placeText = ([x, z]: Position): string => `(${tenths(x)}, ${tenths(z)})`;
export const thingText = ({ prefab, at }: { prefab: string; at: Position }): string =>
  `${displayName(prefab)} at ${placeText(at)}`;

/** `Chest ×12, Crock Pot ×2 and 5 more`. */
export function countsText(counts: Counts): string {
  const byName = new Map<string, number>();
  for (const [prefab, count] of Object.entries(counts)) {
    const name = displayName(prefab).slice(0, 60);
    byName.set(name, (byName.get(name) ?? 0) + count);
  }
  const named = [...byName].slice(0, MOST_NAMED);
  const more = totalOf(counts) - totalOf(Object.fromEntries(named));
  const list = named.map(([name, count]) => `${name} ×${figure(count)}`).join(", ");
  return more > 0 ? `${list} and ${figure(more)} more` : list;
}

export function notModelledLines({ specialRules, unrecognised, inert }: NotModelled): string[] {
  const reasons = [
    ["Burning by special rules", specialRules],
    ["From mods, or unknown to Emberwatch", unrecognised],
    ["Creatures, and things that take no part in a fire", inert],
  ] as const;
  return reasons
    .filter(([, counts]) => totalOf(counts) > 0)
    .map(([reason, counts]) => `${reason}: ${figure(totalOf(counts))} (${countsText(counts)}).`);
}

export function fuelText({ state, fuel, low }: FlingomaticReport): string {
  if (state === "empty") return "EMPTY";
  const time = fuelTime(fuel);
  return `${state === "on" ? `on, empty in ${time}` : `armed, with fuel for ${time}`}${low ? " (LOW)" : ""}`;
}

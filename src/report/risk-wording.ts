import type { Place, Plan } from "../analysis/plan/plan-flingomatics.js";
import type { RiskReport } from "../analysis/risk/assess-risk.js";
import type { Cover, FlingomaticReport } from "../analysis/risk/coverage.js";
import { SETTINGS, type Setting } from "../analysis/risk/defences.js";
import type { HotSpot } from "../analysis/risk/hot-spots.js";
import type { Landmark } from "../analysis/risk/landmarks.js";
import type { StructureRisk } from "../analysis/risk/thing-risks.js";
import type { MeanEstimate } from "../analysis/statistics/estimates.js";
import type { Position } from "../base/points.js";
import { type Counts, countPrefabs, type NotModelled } from "../base/summary.js";
import { UNLISTED_STRUCTURES } from "../catalog/game-things.js";
import { displayName } from "../catalog/names.js";
import { chanceText, counted, figure, percent, span } from "./format.js";

/** The words of the import, risk and plan reports, for the terminal and for a page alike. */

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

const SETTING_NAMES: Record<Setting, string> = {
  asSaved: "As saved",
  allOn: "All full and on",
  allArmed: "All full and armed",
  allOff: "All off",
};
const COVER_NAMES: Record<Cover, string> = { on: "on", armed: "armed", empty: "empty", none: "none in range" };
const MOST_NAMED = 6;
const NO_START = "No wildfire can start here: there is nothing near the base for one to start on.";

const tenths = (value: number) => String(Math.round(value * 10) / 10 + 0);
const amount = (value: number) => figure(Number(value.toFixed(value < 1 ? 2 : 1)) || value);
const meanText = ({ mean, interval }: MeanEstimate) => `${amount(mean)} (${span(interval, amount)})`;
const fuelTime = (seconds: number) => (seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`);
const tiles = (count: number) => counted(Number(tenths(count)), "tile");

export const placeText = ([x, z]: Position): string => `(${tenths(x)}, ${tenths(z)})`;
export const thingText = ({ prefab, at }: { prefab: string; at: Position }): string =>
  `${displayName(prefab)} at ${placeText(at)}`;
export const hotSpotMark = (rank: number): string => String.fromCharCode(65 + rank);
const totalOf = (counts: Counts): number => Object.values(counts).reduce((total, count) => total + count, 0);

/** `Chest ×12, Crock Pot ×2 and 5 more`. */
export function countsText(counts: Counts): string {
  const byName = new Map<string, number>();
  for (const [prefab, count] of Object.entries(counts)) {
    const name = UNLISTED_STRUCTURES.get(prefab) ?? displayName(prefab).slice(0, 60);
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

export function riskVerdict({ trials, structures, expectedLoss, settings, worst }: RiskReport): string {
  if (trials === 0) return NO_START;
  if (structures.length === 0) return "None of this base's structures can burn.";
  const stake = `${figure(structures.length)} burnable ${structures.length === 1 ? "structure" : "structures"}`;
  if (!worst) return `In ${counted(trials, "wildfire")} that nobody fought, this base lost none of its ${stake}.`;
  const any = percent(settings.asSaved.chanceOfAnyLoss.chance);
  return `One wildfire that nobody fights takes on average ${amount(expectedLoss.mean)} of this base's ${stake}: ${any} of fires take at least one, and the worst of ${figure(trials)} took ${figure(worst.loss)}.`;
}

/** What the owner can do without building anything, or should expect soon. */
export function riskAdvice({ flingomatics, settings: { asSaved, allOn, allOff } }: RiskReport): string[] {
  const advice: string[] = [];
  const draining = flingomatics.filter(({ state, low }) => state === "on" && low).map(({ fuel }) => fuel);
  if (draining.length > 0 && allOff.loss.mean > asSaved.loss.mean) {
    const [first, last] = [fuelTime(Math.min(...draining)), fuelTime(Math.max(...draining))];
    const when = first === last ? `in ${first}` : `in ${first} to ${last}`;
    advice.push(
      `Fuel is running out: ${counted(draining.length, "running flingomatic")} will be empty ${when}. With none working, a wildfire takes ${amount(allOff.loss.mean)}.`,
    );
  }
  if (allOn.loss.mean < 0.75 * asSaved.loss.mean) {
    advice.push(`Filling every flingomatic and switching it on would cut the loss to ${amount(allOn.loss.mean)}.`);
  }
  return advice;
}

export function settingsTable({ settings }: RiskReport): Table {
  return {
    headings: ["Flingomatics", "Structures lost", "Chance of any", "Walls", "Other things"],
    rows: SETTINGS.map((setting) => {
      const { loss, chanceOfAnyLoss, wallsLost, othersLost } = settings[setting];
      const others = [wallsLost, othersLost].map(({ mean }) => amount(mean));
      return [SETTING_NAMES[setting], meanText(loss), chanceText(chanceOfAnyLoss), ...others];
    }),
  };
}

export function structuresTable(structures: readonly StructureRisk[]): Table {
  return {
    headings: ["Structure", "At", "Chance of loss", "Flingomatic"],
    rows: structures.map((one) => [
      displayName(one.prefab),
      placeText(one.at),
      chanceText(one),
      COVER_NAMES[one.cover],
    ]),
  };
}

export function hotSpotsTable(spots: readonly HotSpot[]): Table {
  return {
    headings: ["", "Around", "Mostly on", "Chance", "Takes", "Where"],
    rows: spots.map((spot, rank) => [
      hotSpotMark(rank),
      placeText(spot.at),
      displayName(spot.prefab),
      percent(spot.chance),
      amount(spot.meanLoss),
      spot.landmark ? `${tiles(Math.ceil(spot.landmark.tiles))} from ${displayName(spot.landmark.prefab)}` : "",
    ]),
  };
}

export function fuelText({ state, fuel, low }: FlingomaticReport): string {
  if (state === "empty") return "EMPTY";
  const time = fuelTime(fuel);
  return `${state === "on" ? `on, empty in ${time}` : `armed, with fuel for ${time}`}${low ? " (LOW)" : ""}`;
}

export function flingomaticsTable(flingomatics: readonly FlingomaticReport[]): Table {
  return {
    headings: ["At", "State", "Structures in range"],
    rows: flingomatics.map((one) => [placeText(one.at), fuelText(one), figure(one.covers)]),
  };
}

export function coverageLines({ structures }: RiskReport): string[] {
  const line = (cover: Cover, words: string) => {
    const some = structures.filter((structure) => structure.cover === cover);
    return some.length > 0
      ? [`${words}: ${counted(some.length, "structure")} (${countsText(countPrefabs(some))}).`]
      : [];
  };
  const lines = [
    ...line("none", "In no flingomatic's range"),
    ...line("empty", "In range of empty ones only"),
    ...line("armed", "In range of armed ones only, which wait until things have burnt"),
  ];
  return lines.length > 0 || structures.length === 0
    ? lines
    : ["A running flingomatic covers every burnable structure."];
}

export function planVerdict({ places, before, after, trials }: Plan): string {
  if (trials === 0) return `Nothing helps. ${NO_START}`;
  if (before.mean === 0)
    return `Nothing helps, or needs to: the base lost no structure in ${counted(trials, "wildfire")}.`;
  if (places.length === 0) {
    return `Nothing helps: no free place on land cuts the loss from ${amount(before.mean)} structures to a wildfire.`;
  }
  const added = counted(places.length, "more flingomatic");
  return `With ${added}, one wildfire that nobody fights takes on average ${amount(after.mean)} structures instead of ${amount(before.mean)}.`;
}

export function planNotes({ places, asked, saved, flingomatics, sparingHearths }: Plan): string[] {
  const needy = flingomatics.filter(({ state, low }) => state !== "on" || low).length;
  const notes = [
    places.length > 0 && places.length < asked && `You asked for ${asked}, but more would save nothing.`,
    places.length > 0 && (saved.interval?.[0] ?? 0) <= 0 && "The gain is too small to tell from chance.",
    sparingHearths !== undefined &&
      `This plan would put out a fire pit. To spare them all, build at ${sparingHearths.places.map(({ at }) => placeText(at)).join(" and ")} instead; the loss is then ${meanText(sparingHearths.after)}.`,
    needy > 0 &&
      `Of the flingomatics already there, ${needy} ${needy === 1 ? "is" : "are"} only armed, low on fuel or empty. The risk report shows what filling them and switching them on would save.`,
  ];
  return notes.filter((note) => note !== false);
}

export function planTable({ before, after, saved }: Plan): Table {
  return {
    headings: ["", "Structures lost to one wildfire (95% interval)"],
    rows: Object.entries({ Before: before, After: after, Saved: saved }).map(([name, loss]) => [name, meanText(loss)]),
  };
}

export const planMethod = ({ trials }: Plan): string =>
  `Measured on ${counted(trials, "wildfire")} whose seeds the search did not use.`;

function pacing(landmark: Landmark): string {
  const steps = landmark.offsetInTiles.flatMap((offset, axis) =>
    tenths(offset) === "0" ? [] : [`${tenths(Math.abs(offset))} toward ${offset < 0 ? "−" : "+"}${"xz"[axis]}`],
  );
  return `${tiles(landmark.tiles)} from the ${thingText(landmark)}: ${steps.join(", ")}`;
}

export const directionsTo = ({ landmarks }: Place): string[] => landmarks.map(pacing);

export const hearthWarnings = ({ douses }: Place): string[] =>
  douses.map((hearth) => `Warning: while on, it puts out the ${thingText(hearth)}.`);

import type { Circumstances } from "../analysis/risk/circumstances.js";
import type { MeanEstimate } from "../analysis/statistics/estimates.js";
import type { Base } from "../base/base.js";
import { type Counts, totalOf } from "../base/counts.js";
import type { FlingomaticReport } from "../base/coverage.js";
import type { Loss } from "../base/loss.js";
import type { NotModelled } from "../base/not-modelled.js";
import type { Position } from "../base/points.js";
import { SHELTERS, type Shelter } from "../base/shelters.js";
import type { NoWildfire } from "../base/wildfires.js";
import { displayName } from "../catalog/names.js";
import { isRecord } from "../engine/records.js";
import { counted, figure, span } from "./format.js";
import { listText, quantitiesText } from "./quantities.js";

const MOST_ITEMS = 8;
const MOST_EXAMPLES = 2;
const MOST_FIGURES = 5;
const LONGEST_PREFAB = 40;

export const tenths = (value: number) => String(Math.round(value * 10) / 10 + 0);
export const amount = (value: number) => figure(Number(value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)) || value);
export const meanText = ({ mean, interval }: MeanEstimate) => `${amount(mean)} (${span(interval, amount)})`;
export const fuelTime = (seconds: number) =>
  seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

export const placeText = ([x, z]: Position): string => `(${tenths(x)}, ${tenths(z)})`;
export const thingText = ({ prefab, at }: { prefab: string; at: Position }): string =>
  `${displayName(prefab)} at ${placeText(at)}`;

const NO_WILDFIRE: Readonly<Record<NoWildfire, string>> = {
  wildfiresNever: "this world has Wildfires set to None (never)",
  noSummer: "this world has no summer",
  noDay: "this world's Day Type leaves it no daytime",
  alwaysRaining: "this world has its rain set to always, so the ground never dries",
  noChance: "the chance of one is 0 in this world",
  sandstorm: "the base is in the sandstorm",
  canopy: "it is under a great tree's canopy",
  crystaleyezer: "an Ice Crystaleyezer keeps it cold",
  noTinder: "there is nothing near the base for one to start on",
};

export const noWildfireReason = (reasons: readonly NoWildfire[]): string =>
  listText(reasons.map((reason) => NO_WILDFIRE[reason]));

export const noWildfireText = (reasons: readonly NoWildfire[]): string =>
  `No wildfire can start here: ${noWildfireReason(reasons)}.`;

const SHELTER_TEXTS: Readonly<Record<Shelter, readonly [where: string, effect: string]>> = {
  sandstorm: ["in the sandstorm", "No wildfire comes to a player there"],
  canopy: ["under a great tree's canopy", "No wildfire starts there"],
  crystaleyezer: ["in the cold of an Ice Crystaleyezer", "No wildfire starts there"],
};

/** For a base of so many structures where a wildfire can start all the same. */
export function shelterLines(sheltered: Partial<Record<Shelter, number>>, structures: number): string[] {
  return SHELTERS.flatMap((shelter) => {
    const [count, [where, effect]] = [sheltered[shelter], SHELTER_TEXTS[shelter]];
    if (!count) return [];
    const some = `${figure(count)} of its ${counted(structures, "structure")} ${count === 1 ? "is" : "are"}`;
    return `${count === structures ? "The whole base is" : some} ${where}. ${effect}, but fire from outside still spreads in.`;
  });
}

function figuresIn(table: unknown, path: readonly string[] = []): string[] {
  if (isRecord(table)) return Object.entries(table).flatMap(([key, part]) => figuresIn(part, [...path, key]));
  if (table === undefined) return [];
  const [name, value] = [path.join("."), [table].flat().map(Number).map(figure).join(" to ")];
  if (name === "detector.range") return [`a flingomatic range of ${value}`];
  return [name === "flingomatic.maxFuel" ? `a flingomatic tank of ${value} s` : `${name} at ${value}`];
}

/** How many mods are active, and where the figures are not the game's. Nothing, for a world with neither. */
export function modLines({ mods = 0, tuning }: Pick<Base, "mods" | "tuning">): string[] {
  const figures = figuresIn(tuning);
  const shown = figures.length > MOST_FIGURES ? [...figures.slice(0, MOST_FIGURES - 1), "more"] : figures;
  const exceptions = figures.length > 0 ? `, but for ${listText(shown)}` : "";
  if (mods === 0) return exceptions ? [`The figures are the unmodded game's${exceptions}.`] : [];
  const active = `${counted(mods, "mod")} ${mods === 1 ? "is" : "are"} active`;
  return [`${active}, and a save does not say what a mod changes. The figures are the unmodded game's${exceptions}.`];
}

/** One sentence on what is left out and could matter. Nothing, if there is no such thing. */
export function notModelledLines({ specialRules, unrecognised }: NotModelled): string[] {
  const modded = Object.keys(unrecognised).map((prefab) => prefab.slice(0, LONGEST_PREFAB));
  const examples =
    modded.length > MOST_EXAMPLES ? `such as ${listText(modded.slice(0, MOST_EXAMPLES))}` : modded.join(", ");
  const parts = [
    ...(modded.length > 0 ? [`${counted(totalOf(unrecognised), "thing")} from mods (${examples})`] : []),
    ...(totalOf(specialRules) > 0 ? [quantitiesText(specialRules, MOST_EXAMPLES)] : []),
  ];
  return parts.length > 0 ? [`Not modelled, and taken not to burn: ${listText(parts)}.`] : [];
}

/** The items, the rarest first: `2 Gears, 40 Cut Grass and 212 Logs`. */
export const itemsText = (items: Counts): string => quantitiesText(items, MOST_ITEMS);

/** `3 Chests and a Crock Pot, with 212 Logs; 6 Boards, 2 Cut Stone and 4 Twigs to rebuild`, of whole things. */
export function lossText({ structures, walls, items, rebuild }: Loss): string {
  const built = quantitiesText({ ...structures, ...walls });
  const lost = [built, itemsText(items)].filter(Boolean).join(", with ") || "nothing";
  return totalOf(rebuild) > 0 ? `${lost}; ${quantitiesText(rebuild, MOST_ITEMS)} to rebuild` : lost;
}

/** What to know beside any verdict on a base: its shelters, its mods and what is not modelled. */
export function caveatLines(base: Base, { sheltered, noWildfire, notModelled }: Circumstances): string[] {
  // Where none can start, neither what burns nor the tuning that says so is worth a word.
  if (noWildfire) return base.mods ? modLines(base) : [];
  return [
    ...shelterLines(sheltered, base.structures.length),
    ...modLines(base),
    ...(notModelled ? notModelledLines(notModelled) : []),
  ];
}

export const CHECK_POINTER =
  "`emberwatch check` plays a whole year, with lightning and hounds, and says what to do first.";

export function fuelText({ state, fuel, low }: FlingomaticReport): string {
  if (state === "empty") return "EMPTY";
  const time = fuelTime(fuel);
  return `${state === "on" ? `on, empty in ${time}` : `armed, with fuel for ${time}`}${low ? " (LOW)" : ""}`;
}

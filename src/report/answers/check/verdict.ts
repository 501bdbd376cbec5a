import type { Check } from "../../../analysis/check/check-base.js";
import { CAUSES, type Difference } from "../../../analysis/check/outlook.js";
import { yearLength } from "../../../analysis/check/year-scenario.js";
import type { Base } from "../../../base/base.js";
import { totalOf } from "../../../base/counts.js";
import { isRod } from "../../../base/shelters.js";
import { whyNoWildfire, wildfireBanOf } from "../../../base/wildfires.js";
import type { FireCause } from "../../../rules/game-events.js";
import { amount, lossText, noWildfireReason } from "../../base-wording.js";
import { counted, figure, percent, span } from "../../format.js";
import { listText } from "../../quantities.js";

const CAUSE_NAMES = {
  wildfire: "wildfire",
  lightning: "lightning",
  hounds: "red hounds",
  other: "the base's own flames",
};

/** Whole from ten up, since no mean here is known more closely. */
export const roughly = (value: number): string => (value >= 10 ? figure(Math.round(value)) : amount(value));

export const roughlyCounted = (value: number, noun: string): string =>
  `${roughly(value)} ${noun}${roughly(value) === "1" ? "" : "s"}`;

/** `a year`, or `in these 20 days`. */
export const perRun = (base: Base, { days }: Check): string =>
  days === yearLength(base) ? "a year" : `in ${counted(days, "day")}`;

/** Two sentences: the chance of a serious fire, and what is lost. If nothing is, why not. */
export function verdictOf(base: Base, check: Check): string {
  const { atStake, seriousFire, structuresLost, itemsLost, badYear, trials } = check;
  if (!badYear) {
    if (atStake === 0) return "Nothing threatens this base: none of its structures can burn.";
    const quiet = CAUSES.every((cause) => check.starts[cause].mean === 0);
    const opening = quiet ? "Nothing threatens this base." : `This base lost nothing in ${counted(trials, "run")}.`;
    const reasons = CAUSES.map((cause) => whyHarmless(base, check, cause)).join("; ");
    return `${opening} ${reasons.charAt(0).toUpperCase()}${reasons.slice(1)}.`;
  }
  const size = seriousFire.atLeast > 1 ? `${seriousFire.atLeast} structures or more` : "a structure";
  const chance =
    seriousFire.chance === 0 || seriousFire.chance === 1
      ? `${seriousFire.chance === 0 ? "None" : "Every one"} of ${counted(trials, "run")} had a serious fire, one that takes ${size}.`
      : `The chance of a serious fire, one that takes ${size}, is ${percent(seriousFire.chance)}.`;
  const items = itemsLost.mean > 0 ? ` and ${roughlyCounted(itemsLost.mean, "item")}` : "";
  const odds = `one in ${figure(Math.round(1 / badYear.share))}`;
  return `${chance} On average you lose ${roughly(structuresLost.mean)} of ${counted(atStake, "burnable structure")}${items}; in a bad year (${odds}), ${counted(totalOf(badYear.loss.structures), "structure")}${itemsInBadYear(check, badYear.share)}.`;
}

/** Ranked by themselves, since a year that is bad for structures may happen to miss the chests. */
function itemsInBadYear({ rows, itemsLost }: Check, share: number): string {
  if (itemsLost.mean === 0) return "";
  const worstFirst = rows.map(({ items }) => items).sort((a, b) => b - a);
  const [worst = 0, bad = 0] = [worstFirst[0], worstFirst[Math.round(share * rows.length) - 1]];
  // Where a few rare years make the mean, a bad year's figure would read as less than an average one's.
  return bad < itemsLost.mean ? `, and in the worst, ${counted(worst, "item")}` : ` and ${counted(bad, "item")}`;
}

/** How much of the loss is due to each hazard. */
export function causesText(base: Base, check: Check): string | undefined {
  const { lostTo, starts, badYear } = check;
  if (!badYear) return undefined;
  const shares = CAUSES.map((cause) => {
    const why = lostTo[cause] > 0 ? startsText(cause, starts[cause].mean) : whyHarmless(base, check, cause);
    return `${lostTo[cause] > 0 ? roughly(lostTo[cause]) : "none"} to ${CAUSE_NAMES[cause]} (${why})`;
  });
  const other = lostTo.other > 0 ? [`${roughly(lostTo.other)} to ${CAUSE_NAMES.other}`] : [];
  return `Structures lost: ${listText([...shares, ...other])}.`;
}

function startsText(cause: FireCause, mean: number): string {
  const count = roughly(mean);
  if (cause === "wildfire") return `${roughlyCounted(mean, "fire")} ${count === "1" ? "starts" : "start"}`;
  if (cause === "lightning") return `${roughlyCounted(mean, "bolt")} ${count === "1" ? "lands" : "land"}`;
  return `${roughlyCounted(mean, "hound")} ${count === "1" ? "dies" : "die"} here`;
}

function whyHarmless(base: Base, check: Check, cause: FireCause): string {
  const { mean } = check.starts[cause];
  const { lightning, weather, hounds, summerhounds } = base.settings ?? {};
  if (cause === "wildfire") {
    if (mean > 0) return "wildfires start, but take no structure";
    const isTooCool = check.almanac.seasons.wildfire.length === 0 && !wildfireBanOf(base);
    return isTooCool ? "no day is hot enough for a wildfire" : noWildfireReason(whyNoWildfire(base));
  }
  if (cause === "lightning") {
    if (mean > 0) return "bolts land, but take no structure";
    if (lightning === "never") return "lightning is set to never";
    if (weather === "never") return "it never rains, so there is no lightning";
    return base.things.some(isRod) ? "a rod takes every bolt" : "no bolt lands";
  }
  if (mean > 0) return "red hounds die here, but take no structure";
  if (hounds === "never") return "hounds are set to never";
  return summerhounds === "never" ? "red hounds are set to never" : "no red hound comes";
}

export function badYearText({ badYear }: Check): string | undefined {
  return badYear && `One such year takes ${lossText(badYear.loss)}.`;
}

/** What some changes do against a baseline, as in `Saves 2.1 structures (1.2 to 3) and 40 items a year`. */
export function differenceText({ structures, items }: Difference, per = "a year"): string {
  const [low, high] = structures.interval ?? [structures.mean, structures.mean];
  if (low === 0 && high === 0 && items.mean === 0) return "Makes no difference";
  const sign = structures.mean > 0 ? 1 : -1;
  const told = roughly(Math.abs(low)) === roughly(Math.abs(high)) ? amount : roughly;
  const signed = (value: number) => (value < 0 ? `−${told(-value)}` : told(value));
  const range = span(sign > 0 ? [low, high] : [-high, -low], signed);
  const alike = items.mean * sign >= 0.5 ? ` and ${roughlyCounted(Math.abs(items.mean), "item")}` : "";
  const doubt = low < 0 && high > 0 ? ", which may be chance" : "";
  return `${sign > 0 ? "Loses" : "Saves"} ${roughlyCounted(Math.abs(structures.mean), "structure")} (${range})${alike}${sign > 0 ? " more" : ""} ${per}${doubt}`;
}

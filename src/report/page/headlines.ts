import type { Check } from "../../analysis/check/check-base.js";
import type { Difference, Outlook } from "../../analysis/check/outlook.js";
import type { MeanEstimate } from "../../analysis/statistics/estimates.js";
import type { Base } from "../../base/base.js";
import { differenceText, perRun, roughly } from "../answers/check/verdict.js";
import { counted, percent, span } from "../format.js";

/** A figure to be read at a glance. */
export interface Headline {
  readonly value: string;
  readonly label: string;
  /** The 95% interval. */
  readonly range: string;
}

function rangeOf({ interval }: MeanEstimate): string {
  const [low = 0, high = Infinity] = interval ?? [];
  if (low === high) return "in every run";
  return roughly(low) === roughly(high) ? `give or take ${roughly((high - low) / 2)}` : span(interval, roughly);
}

export function headlinesOf({ seriousFire, structuresLost, itemsLost }: Outlook): Headline[] {
  return [
    { value: percent(seriousFire.chance), label: "serious fire", range: span(seriousFire.interval, percent) },
    { value: roughly(structuresLost.mean), label: "structures lost", range: rangeOf(structuresLost) },
    { value: roughly(itemsLost.mean), label: "items lost", range: rangeOf(itemsLost) },
  ];
}

/** A scene against its baseline. Where one played more years, it says why the headlines do not subtract to it. */
export function whatIfText(base: Base, before: Check, after: Check, difference: Difference): string {
  const shared = before.trials === after.trials ? "" : `, in the ${counted(difference.trials, "run")} that both played`;
  return `${differenceText(difference, perRun(base, after))}${shared}.`;
}

/** What the figures rest on, in a line. */
export function basisOf({ days, trials, players, smother }: Check): string {
  const fighting = smother > 0 ? `${percent(smother)} of wildfires smothered` : "no fire fought";
  return `The next ${counted(days, "day")}, played ${counted(trials, "time")}: ${counted(players, "player")} at home, ${fighting}.`;
}

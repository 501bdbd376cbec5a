import type { Check } from "../../../analysis/check/check-base.js";
import { stackingAssumed } from "../../../analysis/risk/assumptions.js";
import type { Base } from "../../../base/base.js";
import { withPilesStacked } from "../../../base/piles.js";
import { modLines, notModelledLines } from "../../base-wording.js";
import { percent } from "../../format.js";
import { DIRECTIONS_NOTE } from "../../place-wording.js";
import { roughly } from "./verdict.js";

/** Smothering is worth a line if it spares this share of the loss. */
const NOTABLE = 0.15;

/** What the figures take for granted, the weightiest first. */
export function assumptionsOf(base: Base, check: Check): string[] {
  const { smother, fixes } = check;
  return [
    smother > 0
      ? `${percent(smother)} of wildfires are smothered at once. Nobody fights any other fire.`
      : "These are the odds when nobody fights a fire.",
    smotherText(check),
    `The player wanders among the structures all the time, rebuilds nothing and ${base.chores?.length ? "tends only the flingomatics as planned" : "refuels nothing"}. Fire comes only where a player is.`,
    !base.calendar && `The scenario has no calendar, so it starts on the first day of ${base.weather.season}.`,
    ...stackingAssumed(withPilesStacked(base.things).stacked),
    ...modLines(base),
    ...(base.notModelled ? notModelledLines(base.notModelled) : []),
    fixes.some((fix) => fix.do !== "upkeep") && DIRECTIONS_NOTE,
  ].filter((line) => typeof line === "string");
}

/** The share spared is measured year for year on fewer years than the verdict, and applied to the verdict's mean. */
function smotherText({ ifSmothered, structuresLost, rows }: Check): string | undefined {
  if (!ifSmothered) return undefined;
  const before =
    rows.slice(0, ifSmothered.trials).reduce((sum, { structures }) => sum + structures, 0) / ifSmothered.trials;
  const spared = -ifSmothered.structures.mean / before;
  if (!(spared >= NOTABLE)) return undefined;
  return `If you smother ${percent(ifSmothered.share)} of wildfires before they ignite, the loss falls from ${roughly(structuresLost.mean)} structures to about ${roughly(structuresLost.mean * (1 - spared))}.`;
}

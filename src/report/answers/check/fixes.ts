import { dayAt } from "../../../analysis/check/almanac.js";
import type { Check } from "../../../analysis/check/check-base.js";
import { buildsFlingomatic } from "../../../analysis/check/evidence.js";
import type { Fix } from "../../../analysis/check/fixes.js";
import { type Base, tuningOf } from "../../../base/base.js";
import { FLINGOMATIC } from "../../../base/clusters.js";
import { countPrefabs } from "../../../base/counts.js";
import { patchesOf } from "../../../base/patches.js";
import { boxAround, distance, middleOfBox, near, type Position } from "../../../base/points.js";
import { isHearth } from "../../../base/reach.js";
import { topUpPeriod } from "../../../base/upkeep.js";
import { displayName } from "../../../catalog/questions.js";
import { DAY_LENGTH } from "../../../rules/calendar.js";
import { TILE } from "../../../rules/measures.js";
import { fuelTime } from "../../base-wording.js";
import { counted } from "../../format.js";
import { placeTeller, type Teller } from "../../place-wording.js";
import { listText, quantitiesText } from "../../quantities.js";
import { type MapRing, paragraph, paragraphs, type Section, section } from "../../report.js";
import { differenceText, perRun, roughly } from "./verdict.js";

/** More places than this are told as one area, and shown on the map. */
const MOST_TOLD = 4;
const UPKEEP_IS_NO_BETTER = "Fuelling the flingomatics that you have would do less for what it costs.";

/** A fix in words, for any medium. */
export interface FixWording {
  readonly title: string;
  /** What it adds to those above it, and what is still lost. */
  readonly effect: string;
  readonly cost: string;
  /** Where to stand and what to do there. */
  readonly steps: readonly string[];
  readonly warnings: readonly string[];
}

export function fixWording(base: Base, check: Check, fix: Fix): FixWording {
  const { mean } = fix.structuresLost;
  const left = mean === 0 ? "none is lost after that" : `${roughly(mean)} still lost`;
  const saving = differenceText(fix.effect, perRun(base, check));
  const rank = check.fixes.indexOf(fix);
  const above = rank === 1 ? "fix 1" : `fixes 1 ${rank === 2 ? "and" : "to"} ${rank}`;
  return {
    title: titleOf(check, fix),
    effect: `${rank > 0 ? `On top of ${above}, ${saving.toLowerCase()}` : saving}; ${left}.`,
    cost: Object.keys(fix.cost).length > 0 ? `Costs ${quantitiesText(fix.cost)}.` : "Costs nothing.",
    steps: stepsOf(base, check, fix, placeTeller(base)),
    warnings: warningsOf(base, fix),
  };
}

export function fixSections(base: Base, check: Check): Section[] {
  return check.fixes.map((fix, index) => {
    const { title, effect, cost, steps, warnings } = fixWording(base, check, fix);
    return section(`${index + 1}. ${title}`, [
      paragraph(`${effect} ${cost}`),
      ...paragraphs(steps),
      ...paragraphs(warnings, "warning"),
    ]);
  });
}

/** Why there is no list, where one would be looked for. */
export function noFixesText({ fixes, searched, stage, structuresLost }: Check): string | undefined {
  if (fixes.length > 0 || !searched || stage !== "done" || structuresLost.mean === 0) return undefined;
  return "Nothing that was tried spares enough to be worth what it costs.";
}

const thingsOf = ({ edits }: Fix) => edits.flatMap((edit) => ("thing" in edit ? edit.thing : []));

export function daysText({ almanac }: Check, { spans = [] }: Pick<Fix, "spans">): string {
  const from = (seconds: number) => (seconds === 0 ? "now" : `day ${dayAt(almanac, seconds)}`);
  return listText(spans.map(([start, end]) => `from ${from(start)} to day ${dayAt(almanac, end - DAY_LENGTH / 2)}`));
}

/** Whether a fix above this one already has one of its flingomatics running. */
function isExtension({ fixes }: Check, fix: Fix): boolean {
  const running = fixes.slice(0, fixes.indexOf(fix)).flatMap(({ spans, places }) => (spans?.length ? places : []));
  return fix.places.some((at) => running.some((other) => distance(at, other) === 0));
}

/** Whether the first word on flingomatics is to build one, in a base that has some. */
function passesOverUpkeep(base: Base, { fixes, almanac }: Check, fix: Fix): boolean {
  const isFirst = fixes.find(({ prefab }) => prefab === FLINGOMATIC) === fix;
  return isFirst && !base.chores?.length && almanac.flingomatics.some(({ covers }) => covers > 0);
}

function titleOf(check: Check, fix: Fix): string {
  const { places, prefab, spans = [] } = fix;
  const some = (noun: string) => (places.length === 1 ? `a ${noun}` : `${places.length} ${noun}s`);
  switch (fix.do) {
    case "upkeep": {
      const machines = places.length === 1 ? "the flingomatic" : `the ${places.length} flingomatics`;
      if (spans.length === 0) return `Fill ${machines} and switch off`;
      if (isExtension(check, fix)) return `Keep ${machines} on for longer, for red hounds: ${daysText(check, fix)}`;
      return `Keep ${machines} on ${daysText(check, fix)}`;
    }
    case "build":
      return `Build ${some(prefab === FLINGOMATIC ? "flingomatic" : "lightning rod")}`;
    case "move":
      return `Move what carries fire in: ${quantitiesText(countPrefabs(thingsOf(fix)))}`;
    case "clear":
      return `Clear what carries fire in: ${quantitiesText(countPrefabs(thingsOf(fix)))}`;
    case "floor":
      return `Lay ${counted(places.length, "tile")} of ${displayName(prefab)}`;
    case "replace":
      return `Replace a chest with a ${displayName(prefab)}`;
  }
}

const middleOf = (places: readonly Position[]) => middleOfBox(boxAround(places.map((at) => ({ at }))));

function stepsOf(base: Base, check: Check, fix: Fix, tell: Teller): string[] {
  const { places, spans = [], edits } = fix;
  const one = places.length === 1;
  const where =
    places.length <= MOST_TOLD ? places.map(tell).join("; ") : `around ${tell(middleOf(places))}, as on the map`;
  const period = topUpPeriod(base);
  const topUp = `top ${one ? "it" : "them"} up every ${period >= DAY_LENGTH ? counted(period / DAY_LENGTH, "day") : fuelTime(period)}`;
  switch (fix.do) {
    case "upkeep":
      if (isExtension(check, fix)) return [`These days take the place of those above. While on, ${topUp}.`];
      if (spans.length === 0)
        return ["Off with fuel in it, a flingomatic uses none, and starts by itself in an emergency."];
      return [
        spans[0]?.[0] === 0
          ? `Fill and switch on now, and ${topUp}. Switch off afterwards.`
          : `Fill now and switch off, which saves the fuel and leaves ${one ? "it" : "them"} armed. While on, ${topUp}.`,
      ];
    case "build":
      return [
        `Stand ${where}.`,
        ...(spans.length > 0 ? [`Keep ${one ? "it" : "them"} on ${daysText(check, fix)}, and ${topUp}.`] : []),
        ...(passesOverUpkeep(base, check, fix) ? [UPKEEP_IS_NO_BETTER] : []),
      ];
    case "move": {
      const bed = middleOf(edits.flatMap((edit) => (edit.do === "move" ? [edit.to] : [])));
      return [`Dig or pick up around ${tell(middleOf(places))}. Plant them again ${tell(bed)}.`];
    }
    case "clear":
      return [`Pick up, chop or dig ${one ? "" : "around "}${tell(middleOf(places))}, stumps too.`];
    case "floor":
      return [`Nothing on it catches from a neighbour. ${patchesText(places, tell)}`];
    case "replace":
      return [`It is the chest ${where}.`];
  }
}

function patchesText(tiles: readonly Position[], tell: Teller): string {
  const patches = patchesOf(tiles);
  const told = patches
    .slice(0, MOST_TOLD)
    .map(({ at, count }) => `${count === 1 ? "one tile" : `a patch of ${count}`} (${tell(at)})`);
  return `Lay ${listText(patches.length > MOST_TOLD ? [...told, "the rest as on the map"] : told)}.`;
}

function warningsOf(base: Base, fix: Fix): string[] {
  if (!buildsFlingomatic(fix)) return [];
  const tuning = tuningOf(base);
  const doused = near(
    base.things.filter((thing) => isHearth(thing, tuning)),
    fix.places.map((at) => ({ at })),
    tuning.detector.range,
  );
  const [they, their] = fix.places.length === 1 ? ["it puts", "its"] : ["they put", "their"];
  const hearths = quantitiesText(countPrefabs([...doused]));
  return doused.size > 0 ? [`While on, ${they} out ${hearths} in ${their} range.`] : [];
}

/** A fix's places on a map, marked with its number. */
export function fixRings(base: Base, fix: Fix, number: number): MapRing[] {
  if (fix.do === "upkeep") return [];
  const ring = (at: Position, radius: number): MapRing => ({
    kind: "build",
    at,
    radius,
    mark: `${number}`,
    label: `Fix ${number}`,
  });
  if (fix.do !== "move" && fix.do !== "clear") {
    return fix.places.map((at) => ring(at, fix.prefab === FLINGOMATIC ? tuningOf(base).detector.range : TILE / 2));
  }
  const middle = middleOf(fix.places);
  return [{ ...ring(middle, Math.max(...fix.places.map((at) => distance(at, middle))) + 1), kind: "danger" }];
}

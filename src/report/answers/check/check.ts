import type { Check } from "../../../analysis/check/check-base.js";
import type { Base } from "../../../base/base.js";
import { baseMap } from "../../base-map.js";
import { counted } from "../../format.js";
import { bullets, type MapRing, paragraph, type Report, section } from "../../report.js";
import { almanacLines, wildfireHoursTable } from "./almanac.js";
import { assumptionsOf } from "./assumptions.js";
import { fixRings, fixSections, noFixesText } from "./fixes.js";
import { badYearText, causesText, verdictOf } from "./verdict.js";

/** Whether a base gets through the year, and what to do first. */
export function checkAnswer(base: Base, check: Check): Report {
  const { name, days, trials, players, fixes, interrupted, almanac } = check;
  const rings: MapRing[] = fixes.flatMap((fix, index) => fixRings(base, fix, index + 1));
  const [causes, badYear, noFixes] = [causesText(base, check), badYearText(check), noFixesText(check)];
  return {
    title: `${name}: the next ${counted(days, "day")}`,
    subtitle: `Played ${counted(trials, "time")}, with ${counted(players, "player")} at home${interrupted ? "; stopped early" : ""}`,
    verdict: verdictOf(base, check),
    notes: causes ? [causes] : [],
    sections: [
      section(
        "Map of the risk as things stand",
        [baseMap(base, { ...check, flingomatics: almanac.flingomatics }, rings)],
        "file",
      ),
      ...fixSections(base, check),
      section("What to do", [noFixes !== undefined && paragraph(noFixes)]),
      section("A bad year", [badYear !== undefined && paragraph(badYear)], "file"),
      section("Almanac", [bullets(almanacLines(almanac))]),
      section("Hours of wildfire weather", [wildfireHoursTable(almanac)], "file"),
      section("Assumptions", [bullets(assumptionsOf(base, check))]),
    ],
  };
}

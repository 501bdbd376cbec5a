import type { RiskReport } from "../analysis/risk/assess-risk.js";
import type { StructureRisk } from "../analysis/risk/thing-risks.js";
import { clockTime, counted, figure } from "../report/format.js";
import * as words from "../report/risk-wording.js";
import { bullets, paragraphs, section, tableLines } from "./layout.js";
import { bold, dim, type Line, TEXT_WIDTH, wrap } from "./terminal.js";

const MOST_LISTED = 20;
const MOST_OF_A_KIND = 2;

/** Keeps a yard of bee boxes from filling the whole list. */
function varied(structures: readonly StructureRisk[]): StructureRisk[] {
  const seen = new Map<string, number>();
  return structures.filter(({ prefab }) => {
    const earlier = seen.get(prefab) ?? 0;
    seen.set(prefab, earlier + 1);
    return earlier < MOST_OF_A_KIND;
  });
}

/** A risk report for people to read. */
export function riskAccount(report: RiskReport): Line[] {
  const { worst, notModelled } = report;
  const atRisk = report.structures.filter(({ chance }) => chance > 0);
  const listed = atRisk.length <= MOST_LISTED ? atRisk : varied(atRisk).slice(0, MOST_LISTED);
  const unlisted = atRisk.length - listed.length;
  const worstLine =
    worst &&
    `It began on the ${words.thingText(worst)}, burnt for ${clockTime(worst.seconds)} and took ${counted(worst.burnt, "thing")}, ${figure(worst.loss)} of them the base's structures. --worst FILE writes it for \`emberwatch play FILE\`.`;
  return [
    [bold(report.name), dim(` (centred on ${report.centre.join(", ")})`)],
    ...paragraphs([words.riskVerdict(report), ...words.riskAdvice(report)], ""),
    ...section(
      `The same ${counted(report.trials, "wildfire")}, with 95% intervals`,
      report.trials ? tableLines(words.settingsTable(report)) : [],
    ),
    ...section("Most at risk", [
      ...tableLines(words.structuresTable(listed)),
      ...(unlisted > 0
        ? [dim(`  … ${figure(unlisted)} more, of these kinds and others; --html and --json have them all`)]
        : []),
    ]),
    ...section("The most dangerous starts", tableLines(words.hotSpotsTable(report.hotSpots))),
    ...section("Flingomatics", [
      ...tableLines(words.flingomaticsTable(report.flingomatics)),
      ...paragraphs(words.coverageLines(report)),
    ]),
    ...section("The worst run", worstLine ? wrap(worstLine, TEXT_WIDTH - 2).map((line) => `  ${line}`) : []),
    ...section("Not modelled in this base", paragraphs(notModelled ? words.notModelledLines(notModelled) : [])),
    ...section("Assumptions", bullets(report.assumptions)),
  ];
}

import type { Plan } from "../analysis/plan/plan-flingomatics.js";
import type { RiskReport } from "../analysis/risk/assess-risk.js";
import { HOT_SPOT_RADIUS } from "../analysis/risk/hot-spots.js";
import type { Site } from "../base/site.js";
import { resolveTuning } from "../engine/tuning-overrides.js";
import { type Html, html, page, table } from "./html.js";
import { markedRing, riskMap } from "./risk-map.js";
import * as words from "./risk-wording.js";

const paragraphs = (lines: readonly string[]) => lines.map((line) => html`<p>${line}</p>`);

function tableSection(title: string, { headings, rows }: words.Table, note?: string): Html | false {
  return rows.length > 0 && html`<h2>${title}</h2>${note && html`<p class="soft">${note}</p>`}${table(headings, rows)}`;
}

function listSection(title: string, lines: readonly string[]): Html | false {
  return lines.length > 0 && html`<h2>${title}</h2><ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
}

/** One self-contained page: the verdict, the map, then the tables. */
export function riskPage(site: Site, report: RiskReport): string {
  const title = `Wildfire risk: ${report.name}`;
  const hotSpots = report.hotSpots.map(({ at }, rank) => ({
    ...markedRing(at, HOT_SPOT_RADIUS, words.hotSpotMark(rank), `Dangerous starts around ${words.placeText(at)}`),
    markOnRim: true,
  }));
  return page(
    title,
    html`<h1>${title}</h1>
<p class="lead">${words.riskVerdict(report)}</p>${paragraphs(words.riskAdvice(report))}
${riskMap(site, report, hotSpots)}
<p class="soft">A dashed ring is a flingomatic that is not running. Lettered rings are the most dangerous starts.</p>
${tableSection("Flingomatic settings compared", words.settingsTable(report), "The same wildfires for each, with 95% intervals.")}
${tableSection("The most dangerous starts", words.hotSpotsTable(report.hotSpots))}
${tableSection("Flingomatics", words.flingomaticsTable(report.flingomatics))}
${listSection("What is not covered", words.coverageLines(report))}
${listSection("Not modelled in this base", report.notModelled ? words.notModelledLines(report.notModelled) : [])}
${listSection("Assumptions", report.assumptions)}
${tableSection("Every burnable structure", words.structuresTable(report.structures))}`,
  );
}

/** One self-contained page: the verdict, the places on a map of the risk that is left, and how to find them. */
export function planPage(site: Site, plan: Plan): string {
  const title = `Flingomatic plan: ${plan.name}`;
  const { range } = resolveTuning(site.tuning).detector;
  const rings = plan.places.map(({ at }, i) => markedRing(at, range, `${i + 1}`, `Build at ${words.placeText(at)}`));
  const cards = plan.places.map(
    (place, i) => html`<section class="card"><h3>${i + 1}. Build at ${words.placeText(place.at)}</h3>
${paragraphs(words.directionsTo(place))}${words.hearthWarnings(place).map((line) => html`<p><strong>${line}</strong></p>`)}</section>`,
  );
  return page(
    title,
    html`<h1>${title}</h1>
<p class="lead">${words.planVerdict(plan)}</p>${paragraphs(words.planNotes(plan))}
${riskMap(site, plan, rings)}
<p class="soft">Numbered rings are the new flingomatics, and the colours show the risk with them built. A dashed ring is one that is not running.</p>
<div class="cards">${cards}</div>
${tableSection("Before and after", words.planTable(plan), words.planMethod(plan))}
${listSection("Assumptions", plan.assumptions)}`,
  );
}

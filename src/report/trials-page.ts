import type { Comparison } from "../analysis/trials/run-trials.js";
import type { TrialsResult } from "../analysis/trials/tally.js";
import { FLINGOMATIC } from "../base/bases.js";
import { catalog } from "../catalog/catalog.js";
import { resolveTuning } from "../engine/tuning-overrides.js";
import { placesOf } from "../scenario/place.js";
import type { Scenario } from "../scenario/scenario.js";
import { chanceText, percent, span } from "./format.js";
import { type Html, html, page, table } from "./html.js";
import { lossMap } from "./loss-map.js";
import {
  differenceCells,
  neverLostLine,
  type Panel,
  panelsOf,
  runsLine,
  seedsLine,
  stakeName,
  thingsAtRisk,
} from "./trials-wording.js";

const MOST_LISTED = 200;
const ROW_HEIGHT = 20;

/** A scenario with what to call it. */
export interface TitledScenario {
  readonly title: string;
  readonly scenario: Scenario;
}

function card({ title, lines, bars }: Panel): Html {
  const tallest = Math.max(...bars.map(({ share }) => share));
  const rows = bars.map(({ label, share, note }, i) => {
    const width = (190 * share) / tallest;
    return html`<g transform="translate(0 ${i * ROW_HEIGHT})"><text x="112" y="14" text-anchor="end">${label}</text>
<rect x="120" y="2" width="${width.toFixed(1)}" height="16" rx="2" fill="var(--ember)"/><text x="${(126 + width).toFixed(1)}" y="14">${note}</text></g>`;
  });
  const chart = html`<svg viewBox="0 0 440 ${bars.length * ROW_HEIGHT}" style="max-width:32rem;margin-top:.5rem" font-size="12" fill="currentColor" role="img" aria-label="Histogram of ${title}">${rows}</svg>`;
  return html`<section class="card"><h3>${title}</h3>${lines.map((line) => html`<p class="soft">${line}</p>`)}${bars.length > 0 && chart}</section>`;
}

function mapOf(scenario: Scenario, { things }: TrialsResult): Html {
  const radius = resolveTuning(scenario.tuning).detector.range;
  const flingomatics = scenario.entities.filter(({ prefab }) => prefab === FLINGOMATIC).flatMap(placesOf);
  return lossMap({
    ground: scenario.ground,
    rings: flingomatics.map((at) => ({ ...at, radius, label: "Ice Flingomatic" })),
    things: things.map((thing) => ({
      ...thing,
      label: `${stakeName(thing)}: ${chanceText(thing)}`,
      built: catalog.get(thing.prefab)?.tags?.includes("structure") === true,
    })),
  });
}

function section({ title, scenario }: TitledScenario, result: TrialsResult, place: number | undefined): Html {
  const atRisk = thingsAtRisk(result);
  const rows = atRisk
    .slice(0, MOST_LISTED)
    .map((thing) => [stakeName(thing), percent(thing.chance), span(thing.interval, percent)]);
  return html`${place && html`<h2>${place}. ${title}</h2>`}
<div class="cards">${panelsOf(result).map(card)}</div>
<p>${seedsLine(result)} Replay one with <code>emberwatch run FILE --seed ${result.seeds.worst}</code>.</p>
${result.things.length > 0 && mapOf(scenario, result)}
${rows.length > 0 && html`<details${!place && html` open`}><summary>What is most at risk</summary>${table(["Thing", "Chance of loss", "Interval"], rows)}</details>`}
<p class="soft">${atRisk.length > rows.length && `${atRisk.length - rows.length} more are on the map. `}${neverLostLine(result)}</p>`;
}

/** One self-contained page for the trials of one or more scenarios. */
export function trialsPage(sources: readonly TitledScenario[], { results, differences }: Comparison): string {
  const title = sources.map((source) => source.title).join(" · ");
  const compared = differences.map(
    (difference, i) => html`<h2>Scenario ${i + 2} against scenario 1, seed for seed</h2>
${table(
  ["Reading", "Difference", "Interval", "Verdict"],
  Object.entries(difference).map((entry) => differenceCells(...entry)),
)}`,
  );
  const sections = sources.map((source, i) =>
    section(source, results[i] as TrialsResult, sources.length > 1 ? i + 1 : undefined),
  );
  return page(
    title,
    html`<h1>${sources.length > 1 ? "Scenarios compared" : title}</h1><p class="soft">${runsLine(results[0] as TrialsResult)}</p>${compared}${sections}`,
  );
}

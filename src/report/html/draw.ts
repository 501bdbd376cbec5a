import { valueText } from "../format.js";
import { type Bars, type Block, type Report, sectionsFor, type Table } from "../report.js";
import { mapFigure } from "./map.js";
import { type Html, html, page } from "./markup.js";

const ROW_HEIGHT = 20;

/** Reports as one page that runs no script and makes no request. */
export function asHtml(...reports: Report[]): string {
  return page(reports.map(({ title }) => title).join(" · "), html`${reports.map(article)}`);
}

function article(report: Report): Html {
  const { title, subtitle, verdict, notes = [] } = report;
  const sections = sectionsFor(report, "file", "commands").map(
    (part) => html`<h2>${part.title}</h2>\n${part.blocks.map((block) => blockMarkup(block, part.title))}\n`,
  );
  return html`<article><h1>${title}</h1>${subtitle && html`<p class="aside">${subtitle}</p>`}
${verdict && html`<p class="lead">${verdict}</p>`}${notes.map((note) => html`<p>${note}</p>`)}
${sections}</article>`;
}

function blockMarkup(block: Block, title: string): Html {
  switch (block.kind) {
    case "paragraph":
      return html`<p class="${block.tone}">${block.text}</p>`;
    case "bullets":
      return html`<ul>${block.items.map((item) => html`<li>${item}</li>`)}</ul>`;
    case "table":
      return tableMarkup(block);
    case "bars":
      return histogram(block, title);
    case "chart":
      return html`<p>${block.values.map(valueText).join(", ")}</p>`;
    case "map":
      return mapFigure(block);
  }
}

function tableMarkup({ headings, rows }: Table): Html {
  const head = headings && html`<thead><tr>${headings.map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>`;
  const body = rows.map(({ cells }) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  return html`<div class="scroll" tabindex="0"><table>${head}<tbody>${body}</tbody></table></div>`;
}

function histogram({ bars }: Bars, title: string): Html {
  const tallest = Math.max(...bars.map(({ share }) => share));
  const rows = bars.map(({ label, share, note }, i) => {
    const width = (190 * share) / tallest;
    return html`<g transform="translate(0 ${i * ROW_HEIGHT})"><text x="112" y="14" text-anchor="end">${label}</text>
<rect x="120" y="2" width="${width.toFixed(1)}" height="16" rx="2" fill="var(--ember)"/><text x="${(126 + width).toFixed(1)}" y="14">${note}</text></g>`;
  });
  return html`<svg viewBox="0 0 440 ${bars.length * ROW_HEIGHT}" style="max-width:32rem" font-size="12" fill="currentColor" role="img" aria-label="Histogram of ${title}">${rows}</svg>`;
}

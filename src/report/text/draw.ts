import { figure } from "../format.js";
import { type Bars, type Block, type Paragraph, type Report, sectionsFor, type Table } from "../report.js";
import { chartLines } from "./chart.js";
import { bold, columns, dim, ember, type Line, red, TEXT_WIDTH, wrap } from "./lines.js";
import { mapLines } from "./map.js";

const BAR_WIDTH = 36;

/** Reports as lines for a terminal. */
export function asText(...reports: Report[]): Line[] {
  return reports.flatMap((report, i) => [
    ...(i > 0 ? ["", ""] : []),
    bold(report.title),
    ...(report.subtitle ? [dim(report.subtitle)] : []),
    ...[report.verdict ?? [], report.notes ?? []].flat().flatMap((text) => wrap(text)),
    ...sectionsFor(report, "commands").flatMap(({ title, blocks }) => ["", bold(title), ...blocks.flatMap(blockLines)]),
  ]);
}

function blockLines(block: Block): Line[] {
  switch (block.kind) {
    case "paragraph":
      return paragraphLines(block);
    case "bullets":
      return block.items.flatMap((item) => hanging(`- ${item}`));
    case "table":
      return tableLines(block);
    case "bars":
      return barLines(block);
    case "chart":
      return chartLines(block);
    case "map":
      return mapLines(block);
  }
}

const hanging = (text: string) => wrap(text, TEXT_WIDTH - 4).map((line, i) => (i ? "    " : "  ") + line);

function paragraphLines({ text, tone }: Paragraph): Line[] {
  if (tone === "command") return [dim(`  ${text}`)];
  return tone ? hanging(text).map(tone === "warning" ? red : dim) : hanging(text);
}

function tableLines({ headings, rows }: Table): Line[] {
  const shown = rows.filter(({ minor }) => !minor).map(({ cells }) => cells);
  const lines = columns(headings ? [headings.map(dim), ...shown] : shown);
  const more = rows.length - shown.length;
  return more > 0 ? [...lines, dim(`  … ${figure(more)} more; --html and --json have them`)] : lines;
}

function barLines({ bars }: Bars): Line[] {
  const tallest = Math.max(...bars.map(({ share }) => share));
  const margin = Math.max(...bars.map(({ label }) => label.length)) + 2;
  return bars.map(({ label, share, note }) => {
    const length = Math.round((BAR_WIDTH * share) / tallest);
    return [
      dim(`${label.padStart(margin)} │`),
      ember(length === 0 && share > 0 ? "▏" : "█".repeat(length)),
      ` ${note}`,
    ];
  });
}

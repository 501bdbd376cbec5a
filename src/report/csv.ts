import { printable } from "../engine/printable.js";

type Cell = string | number | boolean | null | undefined;

/** A spreadsheet would run text that starts with one of these as a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = printable(FORMULA.test(cell) ? `'${cell}` : cell);
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as lines of CSV in which text stays text. Null is an empty cell. */
export function* csv(rows: Iterable<readonly Cell[]>): Generator<string> {
  for (const row of rows) yield `${row.map(cellText).join(",")}\n`;
}

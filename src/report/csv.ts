import { printable } from "../engine/printable.js";

type Cell = string | number | boolean | null | undefined;

/** A spreadsheet would run text that starts with one of these as a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = printable(FORMULA.test(cell) ? `'${cell}` : cell);
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV in which text stays text. Null is an empty cell. */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(cellText).join(",")}\n`).join("");
}

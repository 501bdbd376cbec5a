import { widthOf } from "./width.js";

export const TEXT_WIDTH = 78;

export type Style = "bold" | "dim" | "red" | "ember";

/** A piece of a line. Its text is made safe when it is printed, so only its style can put a code in the terminal. */
export type Piece = string | { text: string; style: Style };
export type Line = Piece | readonly Piece[];

export const bold = (text: string): Piece => ({ text, style: "bold" });
export const dim = (text: string): Piece => ({ text, style: "dim" });
export const red = (text: string): Piece => ({ text, style: "red" });
export const ember = (text: string): Piece => ({ text, style: "ember" });

export const textOf = (piece: Piece) => (typeof piece === "string" ? piece : piece.text);

/** Rows with their columns lined up. */
export function columns(rows: readonly (readonly Piece[])[], indent = "  "): Line[] {
  const width = (piece: Piece) => widthOf(textOf(piece));
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, width(cell));
  return rows.map((row) => [
    indent,
    ...row.flatMap((cell, i) =>
      i === row.length - 1 ? [cell] : [cell, " ".repeat((widths[i] ?? 0) - width(cell) + 2)],
    ),
  ]);
}

/** A paragraph as lines that fit a narrow terminal. */
export function wrap(text: string, width = TEXT_WIDTH): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + widthOf(word) < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

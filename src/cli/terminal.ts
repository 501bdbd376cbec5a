import { printable, unicodeEscape } from "../engine/printable.js";

export const TEXT_WIDTH = 78;
const STYLES = { bold: 1, dim: 2, red: 31, ember: 33 } as const;

/** A piece of a line. Its text is made safe when it is printed, so only its style can put a code in the terminal. */
export type Piece = string | { text: string; style: keyof typeof STYLES };
export type Line = Piece | readonly Piece[];

export const bold = (text: string): Piece => ({ text, style: "bold" });
export const dim = (text: string): Piece => ({ text, style: "dim" });
export const red = (text: string): Piece => ({ text, style: "red" });
export const ember = (text: string): Piece => ({ text, style: "ember" });

const textOf = (piece: Piece) => (typeof piece === "string" ? piece : piece.text);

function render(line: Line, coloured: boolean): string {
  const pieces = [line].flat().map((piece) => {
    const text = printable(textOf(piece));
    return coloured && typeof piece !== "string" ? `\x1b[${STYLES[piece.style]}m${text}\x1b[0m` : text;
  });
  return `${pieces.join("").trimEnd()}\n`;
}

/** Writes lines to standard output, in colour only on a terminal and without `NO_COLOR`. */
export function print(lines: readonly Line[]): void {
  const coloured = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  process.stdout.write(lines.map((line) => render(line, coloured)).join(""));
}

export function printJson(value: unknown): void {
  // JSON leaves these characters as they are, and some terminals obey them.
  process.stdout.write(
    `${JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape)}\n`,
  );
}

/** Writes a message of one or more lines to standard error. */
export function warn(message: string): void {
  process.stderr.write(
    message
      .split("\n")
      .map((line) => render(line, false))
      .join(""),
  );
}

/** Rows with their columns lined up. */
export function columns(rows: readonly (readonly Piece[])[], indent = "  "): Line[] {
  const width = (piece: Piece) => printable(textOf(piece)).length;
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
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

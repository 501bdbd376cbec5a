import { printable, unicodeEscape } from "../engine/printable.js";
import type { Line, Style } from "../report/text/lines.js";
import { textOf } from "../report/text/lines.js";

const STYLES: Record<Style, number> = { bold: 1, dim: 2, red: 31, ember: 33 };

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

/** JSON leaves these characters as they are, and some terminals obey them. */
export const disarmed = (json: string) => json.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape);

export function printJson(value: unknown): void {
  process.stdout.write(`${disarmed(JSON.stringify(value))}\n`);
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

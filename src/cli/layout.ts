import type { Table } from "../report/risk-wording.js";
import { bold, columns, dim, type Line, TEXT_WIDTH, wrap } from "./terminal.js";

/** Each wrapped, with its later lines hanging. */
export function paragraphs(texts: readonly string[], indent = "  "): string[] {
  const hanging = indent && `${indent}  `;
  return texts.flatMap((text) =>
    wrap(text, TEXT_WIDTH - hanging.length).map((line, i) => (i ? hanging : indent) + line),
  );
}

export const bullets = (texts: readonly string[]): string[] => paragraphs(texts.map((text) => `- ${text}`));

/** Nothing at all if there are no lines. */
export const section = (title: string, lines: readonly Line[]): Line[] =>
  lines.length > 0 ? ["", bold(title), ...lines] : [];

export const tableLines = ({ headings, rows }: Table): Line[] =>
  rows.length > 0 ? columns([headings.map(dim), ...rows]) : [];

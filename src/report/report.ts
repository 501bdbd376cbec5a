import type { Position } from "../base/points.js";
import type { LookPatch } from "../rules/looks.js";
import type { GroundPatch } from "../rules/turf.js";
import type { ReadingValue } from "../scenario/readings.js";

/** An answer, worded once. The terminal, the HTML file and the page only draw it. */
export interface Report {
  readonly title: string;
  readonly subtitle?: string | undefined;
  readonly verdict?: string | undefined;
  /** What to know beside the verdict. */
  readonly notes?: readonly string[];
  readonly sections: readonly Section[];
}

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** Where it is told, if not everywhere: in a `file`, which has room, or wherever `commands` can be typed. */
  readonly only?: "file" | "commands";
}

export type Block = Paragraph | Bullets | Table | Bars | Chart | LossMap;

export interface Paragraph {
  readonly kind: "paragraph";
  readonly text: string;
  /** A `command` is never wrapped, so that it can be copied. */
  readonly tone?: "aside" | "warning" | "command" | undefined;
}

export interface Bullets {
  readonly kind: "bullets";
  readonly items: readonly string[];
}

export interface Row {
  readonly cells: readonly string[];
  /** What the row is about, for a page that can show it. */
  readonly thing?: { readonly prefab: string; readonly at: Position };
  /** Left out where room is short. */
  readonly minor?: boolean;
}

export interface Table {
  readonly kind: "table";
  readonly headings?: readonly string[] | undefined;
  readonly rows: readonly Row[];
}

export interface Bars {
  readonly kind: "bars";
  /** Each `share` is of the whole, from 0 to 1. */
  readonly bars: readonly { readonly label: string; readonly share: number; readonly note: string }[];
}

/** A reading over time, which takes at least two numbers as its values. */
export interface Chart {
  readonly kind: "chart";
  readonly ticks: readonly number[];
  readonly values: readonly ReadingValue[];
}

export interface MapThing {
  readonly at: Position;
  /** Of burning down. */
  readonly chance: number;
  readonly label: string;
  readonly built: boolean;
}

/** A flingomatic that is `running` or `idle`, one to `build`, or a patch of `danger`. */
export interface MapRing {
  readonly kind: "running" | "idle" | "build" | "danger";
  readonly at: Position;
  readonly radius: number;
  readonly label: string;
  /** The letter or number by which the text knows it. */
  readonly mark?: string;
}

export interface LossMap {
  readonly kind: "map";
  readonly things: readonly MapThing[];
  readonly rings: readonly MapRing[];
  readonly ground: readonly GroundPatch[];
  readonly looks?: readonly LookPatch[] | undefined;
  /** The chance that gets the darkest colour. */
  readonly darkest: number;
}

export const paragraph = (text: string, tone?: Paragraph["tone"]): Paragraph => ({ kind: "paragraph", text, tone });

export const paragraphs = (texts: readonly string[], tone?: Paragraph["tone"]): Paragraph[] =>
  texts.map((text) => paragraph(text, tone));

export const bullets = (items: readonly string[]): Bullets => ({ kind: "bullets", items });

export const table = (headings: Table["headings"], rows: readonly (Row | readonly string[])[]): Table => ({
  kind: "table",
  headings,
  rows: rows.map((row) => ("cells" in row ? row : { cells: row })),
});

function isEmpty(block: Block): boolean {
  const parts = { ...block } as Partial<Record<"items" | "rows" | "bars" | "things", readonly unknown[]>>;
  return (parts.items ?? parts.rows ?? parts.bars ?? parts.things)?.length === 0;
}

/** A section without its empty blocks. One with none left is not drawn. */
export function section(
  title: string,
  blocks: readonly (Block | false | undefined)[],
  only?: Section["only"],
): Section {
  return { title, blocks: blocks.flatMap((block) => (block && !isEmpty(block) ? [block] : [])), ...(only && { only }) };
}

/** The sections that a medium tells, given which of the `only` ones it can. */
export const sectionsFor = ({ sections }: Report, ...able: Section["only"][]): Section[] =>
  sections.filter(({ blocks, only }) => blocks.length > 0 && (!only || able.includes(only)));

export const mapOf = ({ sections }: Report): LossMap | undefined =>
  sections.flatMap(({ blocks }) => blocks).find((block) => block.kind === "map");

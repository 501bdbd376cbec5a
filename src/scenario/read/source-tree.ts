import { isRecord } from "../../engine/records.js";
import { LIMITS } from "../limits.js";
import { type Faults, grouped, type Path, show } from "./faults.js";
import { foldName, Spellings } from "./spellings.js";

/** A value of a YAML or JSON text, with the offset where it starts. A mapping's children are key, value, key, value. */
export type SourceNode = { readonly kind: "scalar"; readonly offset: number; readonly value: unknown } | Collection;

export interface Collection {
  readonly kind: "list" | "mapping";
  readonly offset: number;
  readonly children: SourceNode[];
}

export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
}

/** A parser's outcome. The tree is only to be trusted when there are no faults. */
export interface Parsed {
  /** What the offsets count in. It has the lines of the text given. */
  readonly text: string;
  readonly root?: SourceNode;
  readonly syntaxFaults: readonly SyntaxFault[];
}

export const TOO_LARGE = `The scenario is too large; the limit is ${LIMITS.bytes / 2 ** 20} MiB.`;
export const TOO_DEEP = `Lists and mappings are nested too deeply; the limit is ${LIMITS.nesting} levels.`;
export const TOO_MANY_VALUES = `The file holds too many values; the limit is ${grouped(LIMITS.values)}, with aliases expanded.`;

type Pair = [name: string, key: SourceNode, value: SourceNode];

function* pairsOf({ children }: Collection): Generator<Pair> {
  for (let index = 0; index + 1 < children.length; index += 2) {
    const key = children[index] as SourceNode;
    yield [key.kind === "scalar" ? String(key.value ?? "") : `(a ${key.kind})`, key, children[index + 1] as SourceNode];
  }
}

/** The tree as plain data, with YAML's `<<` merged in. Adds a fault for each repeated key. */
export function toData(root: SourceNode, faults: Faults): unknown {
  let values = 0;
  let characters = 0;
  const countText = (text: string, { offset }: SourceNode) => {
    characters += text.length;
    if (characters > LIMITS.bytes) faults.stop([], TOO_LARGE, offset);
    return text;
  };
  const convert = (node: SourceNode, path: Path): unknown => {
    if (++values > LIMITS.values) faults.stop([], TOO_MANY_VALUES, node.offset);
    if (node.kind === "scalar") return typeof node.value === "string" ? countText(node.value, node) : node.value;
    if (path.length >= LIMITS.nesting) faults.stop([], TOO_DEEP, node.offset);
    if (node.kind === "list") return node.children.map((child, index) => convert(child, [...path, index]));

    const entries = new Map<string, unknown>();
    for (const [name, key, value] of pairsOf(node)) {
      if (entries.has(name)) faults.add([...path, name], `The key ${show(name)} is given twice.`, key.offset);
      else entries.set(countText(name, key), convert(value, [...path, name]));
    }
    if (entries.has("<<")) merge(entries);
    return Object.fromEntries(entries);
  };
  return convert(root, []);
}

function merge(entries: Map<string, unknown>): void {
  const sources = [entries.get("<<")].flat();
  if (!sources.every(isRecord)) return;
  entries.delete("<<");
  const present = new Set([...entries.keys()].map(foldName));
  for (const [name, value] of sources.flatMap((source) => Object.entries(source))) {
    if (!present.has(foldName(name))) entries.set(name, value);
    present.add(foldName(name));
  }
}

/** The offset of the key or value at `path`, or else of the nearest thing that encloses it. */
export function offsetOf(node: SourceNode, [step, ...rest]: Path, spot: "key" | "value"): number {
  if (step === undefined || node.kind === "scalar") return node.offset;
  if (node.kind === "list") {
    const child = node.children[Number(step)];
    return child ? offsetOf(child, rest, spot) : node.offset;
  }
  const pair = pairNamed(node, String(step));
  if (pair === undefined) return node.offset;
  const [, key, value] = pair;
  return rest.length === 0 && spot === "key" ? key.offset : offsetOf(value, rest, spot);
}

/** Made when a fault first needs it, so that a huge mapping is gone through once and not for each fault. */
const indexes = new WeakMap<Collection, { names: Spellings; pairs: Map<string, Pair> }>();

function pairNamed(mapping: Collection, name: string): Pair | undefined {
  let index = indexes.get(mapping);
  if (index === undefined) {
    const pairs = new Map<string, Pair>();
    for (const pair of pairsOf(mapping)) if (!pairs.has(pair[0])) pairs.set(pair[0], pair);
    index = { names: new Spellings(pairs.keys()), pairs };
    indexes.set(mapping, index);
  }
  return index.pairs.get(index.names.find(name) ?? name);
}

import { EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { didYouMean } from "../../engine/nearest-name.js";
import { LIMITS } from "../limits.js";
import { show } from "./faults.js";
import { type Collection, type Parsed, type SourceNode, type SyntaxFault, TOO_DEEP } from "./source-tree.js";

const NULL = /^(~|null|Null|NULL|)$/;
const TAB_INDENT = /^ *\t[ \t]*[^\s#]/gm;

const UNCLOSED = "A bracket or quote before this is not closed, or this line needs a deeper indent.";
const CAUSES: readonly [reason: RegExp, message: string][] = [
  [/maxDepth/, TOO_DEEP],
  [/deficient indentation/, UNCLOSED],
  [
    /bad indentation/,
    'This does not line up with the entries above (look for tabs among spaces), or it is text with ": " that needs quotes.',
  ],
  [/null byte|non-printable/, "This is not text: it holds a control character."],
];

/** Parses YAML. Scalars stay text, so that the schema decides what `no`, `007` or `1:30` is. */
export function parseYaml(text: string): Parsed {
  const parsed = parseStrictly(text);
  // YAML wants a closing bracket indented deeper than its key, but people line the two up, as most parsers allow.
  return parsed.syntaxFaults[0]?.message === UNCLOSED ? parseStrictly(text.replace(/^ *[\]}]/gm, " $&")) : parsed;
}

function parseStrictly(text: string): Parsed {
  try {
    return buildTree(text, parseEvents(text, { maxDepth: LIMITS.nesting + 2 }));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { text, syntaxFaults: explain(error, text) };
  }
}

/** The parser stops at its first fault, but a file indented with tabs has the same one on many lines. */
function explain({ reason, mark }: YAMLException, text: string): SyntaxFault[] {
  const offset = mark?.position ?? 0;
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const tabs = Array.from(text.slice(lineStart).matchAll(TAB_INDENT), (match) => lineStart + match.index);
  const tabFaults = tabs.map((offset) => ({ offset, message: "This line is indented with a tab. YAML needs spaces." }));
  if (tabs[0] === lineStart) return tabFaults;
  const message = CAUSES.find(([pattern]) => pattern.test(reason))?.[1];
  return [{ offset, message: message ?? `This is not valid YAML: ${reason.slice(0, 200)}.` }, ...tabFaults];
}

function buildTree(text: string, events: readonly Event[]): Parsed {
  const documents: Collection = { kind: "list", offset: 0, children: [] };
  const open: Collection[] = [];
  const anchors = new Map<string, SourceNode>();
  let offset = 0;

  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) open.push(documents);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS) {
      const name = text.slice(event.anchorStart, event.anchorEnd);
      const node = anchors.get(name);
      if (node === undefined) {
        const message = `No anchor above is called ${show(name)}.${didYouMean(name, anchors.keys())}`;
        return { text, syntaxFaults: [{ offset: event.anchorStart - 1, message }] };
      }
      open.at(-1)?.children.push(node);
    } else {
      let node: SourceNode;
      if (event.type === EVENT_ID.SCALAR) {
        const value = getScalarValue(text, event);
        const plain = event.style === SCALAR_STYLE.PLAIN;
        // An absent value has no place of its own, so it takes that of its key.
        offset = Math.max(offset, event.valueStart - (plain ? 0 : 1));
        node = { kind: "scalar", offset, value: plain && NULL.test(value) ? null : value };
      } else {
        offset = event.start;
        node = { kind: event.type === EVENT_ID.MAPPING ? "mapping" : "list", offset, children: [] };
      }
      if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
      open.at(-1)?.children.push(node);
      if (node.kind !== "scalar") open.push(node);
    }
  }

  const [root, second] = documents.children.filter((node) => node.kind !== "scalar" || node.value !== null);
  const message = "A second YAML document starts here. A file holds one scenario.";
  return { text, root, syntaxFaults: second ? [{ offset: second.offset, message }] : [] };
}

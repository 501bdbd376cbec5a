import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "../limits.js";
import { type Collection, type Parsed, type SyntaxFault, TOO_DEEP } from "./source-tree.js";

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "This is not valid JSON. Put keys and text in straight double quotes.",
  InvalidNumberFormat: "This number is malformed.",
  PropertyNameExpected: "A key in double quotes is missing here.",
  ValueExpected: "A value is missing here.",
  ColonExpected: "A colon is missing here.",
  CommaExpected: "A comma is missing before this.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  EndOfFileExpected: "There is more text after the scenario's closing brace.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This text has no closing quote.",
  UnexpectedEndOfNumber: "This number is cut short.",
  InvalidEscapeCharacter: "This text has an unknown escape. Write a backslash as \\\\.",
};

/** Thrown to leave the parser, which has no other way out. */
class GiveUp extends Error {}

/** Parses JSON, allowing comments and trailing commas. Lists one fault a line, since the rest follow from it. */
export function parseJson(text: string): Parsed {
  const top: Collection = { kind: "list", offset: 0, children: [] };
  const open = [top];
  const syntaxFaults: SyntaxFault[] = [];
  let faultyLine = -1;

  const scalar = (value: unknown, offset: number) => void open.at(-1)?.children.push({ kind: "scalar", offset, value });
  const end = () => void open.pop();
  const begin = (kind: Collection["kind"]) => (offset: number) => {
    if (open.length > LIMITS.nesting) {
      syntaxFaults.push({ offset, message: TOO_DEEP });
      throw new GiveUp();
    }
    const collection = { kind, offset, children: [] };
    open.at(-1)?.children.push(collection);
    open.push(collection);
  };

  try {
    visit(
      text,
      {
        onObjectBegin: begin("mapping"),
        onArrayBegin: begin("list"),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: scalar,
        onLiteralValue: scalar,
        onError(code, offset, _length, line) {
          const message = CAUSES[printParseErrorCode(code)] ?? "This is not valid JSON.";
          if (line !== faultyLine) syntaxFaults.push({ offset, message });
          faultyLine = line;
          if (syntaxFaults.length > LIMITS.faults) throw new GiveUp();
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof GiveUp)) throw error;
  }
  return { text, root: top.children[0], syntaxFaults };
}

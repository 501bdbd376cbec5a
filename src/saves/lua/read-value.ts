import { SAVE_LIMITS } from "../limits.js";
import { SaveError } from "../save-error.js";
import { code, type Scanner, startsName, startsNumber } from "./scanner.js";
import { LEAF, type LuaKey, type LuaTable, type LuaValue, type Selection } from "./values.js";

const OPEN_TABLE = code("{");
const CLOSE_TABLE = code("}");
const OPEN_KEY = code("[");
const CLOSE_KEY = code("]");
const EQUALS = code("=");
const COMMA = code(",");
const SEMICOLON = code(";");
const QUOTE = code('"');
const APOSTROPHE = code("'");

/** Reads one literal, building only what is selected. `nil`, infinity and NaN read as `undefined`. */
export function readValue(scanner: Scanner, selection: Selection | undefined, depth = 0): LuaValue | undefined {
  const next = scanner.peek();
  if (next === OPEN_TABLE) return readTable(scanner, selection, depth + 1);
  if (next === QUOTE || next === APOSTROPHE) return selection ? scanner.string() : void scanner.skipString();
  if (startsNumber(next)) return selection ? scanner.number() : void scanner.skipNumber();
  if (scanner.takeWord("true")) return true;
  if (scanner.takeWord("false")) return false;
  return scanner.takeWord("nil") ? undefined : scanner.number();
}

/** Reads `[key]` if that is next. A key that nothing could look up, such as a table, reads as "". */
export function readBracketedKey(scanner: Scanner, wanted = true, depth = 0): LuaKey | undefined {
  if (!scanner.take(OPEN_KEY)) return undefined;
  const key = readValue(scanner, wanted ? LEAF : undefined, depth);
  scanner.expect(CLOSE_KEY);
  return key === undefined || key instanceof Map ? "" : key;
}

function readTable(scanner: Scanner, selection: Selection | undefined, depth: number): LuaTable | undefined {
  if (depth > SAVE_LIMITS.depth) {
    throw new SaveError("over-limit", `The save is nested too deeply: the limit is ${SAVE_LIMITS.depth} levels.`);
  }
  const table: LuaTable | undefined = selection && new Map();
  let position = 0;
  scanner.expect(OPEN_TABLE);
  while (scanner.peek() !== CLOSE_TABLE) {
    const key = readKey(scanner, selection !== undefined, depth) ?? ++position;
    const inner = selection?.(key);
    const value = readValue(scanner, inner, depth);
    if (inner && value !== undefined) table?.set(key, value);
    if (!scanner.take(COMMA) && !scanner.take(SEMICOLON)) break;
  }
  scanner.expect(CLOSE_TABLE);
  return table;
}

/** Reads `name=` or `[key]=`, and returns `undefined` before a positional entry. */
function readKey(scanner: Scanner, wanted: boolean, depth: number): LuaKey | undefined {
  if (startsName(scanner.peek())) {
    const start = scanner.offset;
    const name = wanted ? scanner.name() : void scanner.skipName();
    if (scanner.take(EQUALS)) return name ?? "";
    scanner.offset = start;
    return undefined;
  }
  const key = readBracketedKey(scanner, wanted, depth);
  if (key !== undefined) scanner.expect(EQUALS);
  return key;
}

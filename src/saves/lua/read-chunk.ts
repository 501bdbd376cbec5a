import { thingCounter } from "../limits.js";
import { damaged, notASave } from "../save-error.js";
import { readBracketedKey, readValue } from "./read-value.js";
import { code, Scanner } from "./scanner.js";
import { type LuaKey, type LuaTable, type LuaValue, type Selection, tableAt } from "./values.js";

/** The game writes `savedata[key]` and `savedata["ents"][prefab]`. */
const LONGEST_PATH = 8;

interface Assignment {
  readonly path: readonly LuaKey[];
  /** Where the literal starts, or the name of the function that returns it. */
  readonly source: number | string;
}

/**
 * Reads a save's text as data: either `return {…}`, or blocks that each define a function and assign its result
 * into `savedata`. Nothing is run, and anything else is refused.
 */
export function readChunk(text: Uint8Array, selection: Selection): LuaTable {
  const scanner = new Scanner(text);
  if (!scanner.takeWord("return")) return readBlocks(scanner, selection);
  if (!scanner.atEnd && scanner.peek() !== code("{")) throw notASave("it holds no table");
  const root = readValue(scanner, selection);
  expectEnd(scanner);
  return root instanceof Map ? root : new Map();
}

function expectEnd(scanner: Scanner): void {
  scanner.take(code(";"));
  if (!scanner.atEnd) throw damaged(`there is junk after its end, at byte ${scanner.offset}`);
}

/** A block's place in the save is known only from its assignment, so blocks are passed over first and read after. */
function readBlocks(scanner: Scanner, selection: Selection): LuaTable {
  const bodies = new Map<string, number>();
  const assignments: Assignment[] = [];
  const count = thingCounter();
  while (!scanner.takeWord("return")) {
    count();
    if (scanner.takeWord("local")) {
      scanner.skipName();
      expectAll(scanner, "={}");
    } else if (scanner.takeWord("tablefunctions")) {
      bodies.set(readPath(scanner).join(), skipFunction(scanner));
    } else {
      scanner.expectWord("savedata");
      assignments.push({ path: readPath(scanner), source: readSource(scanner) });
    }
    scanner.take(code(";"));
  }
  scanner.expectWord("savedata");
  expectEnd(scanner);

  const root: LuaTable = new Map();
  for (const { path, source } of assignments) {
    const start = typeof source === "number" ? source : bodies.get(source);
    if (start === undefined) throw damaged("one of its blocks is missing or is used twice");
    if (typeof source === "string") bodies.delete(source);
    const inner = path.reduce<Selection | undefined>((outer, key) => outer?.(key), selection);
    if (!inner) continue;
    scanner.offset = start;
    const value = readValue(scanner, inner, path.length);
    if (value !== undefined) assign(root, path, value);
  }
  return root;
}

function expectAll(scanner: Scanner, symbols: string): void {
  for (const symbol of symbols) scanner.expect(code(symbol));
}

function readPath(scanner: Scanner): LuaKey[] {
  const path: LuaKey[] = [];
  while (path.length < LONGEST_PATH) {
    const key = scanner.take(code(".")) ? scanner.name() : readBracketedKey(scanner);
    if (key === undefined) break;
    path.push(key);
  }
  return path;
}

/** Moves past a literal and returns where it starts. */
function skipLiteral(scanner: Scanner): number {
  const start = scanner.offset;
  readValue(scanner, undefined);
  return start;
}

function skipFunction(scanner: Scanner): number {
  scanner.expect(code("="));
  scanner.expectWord("function");
  expectAll(scanner, "()");
  scanner.expectWord("return");
  const start = skipLiteral(scanner);
  scanner.expectWord("end");
  return start;
}

function readSource(scanner: Scanner): Assignment["source"] {
  scanner.expect(code("="));
  if (!scanner.takeWord("tablefunctions")) return skipLiteral(scanner);
  const name = readPath(scanner).join();
  expectAll(scanner, "()");
  return name;
}

/** Tables are merged, so that `savedata["ents"] = {}` may come after the blocks that fill it. */
function assign(table: LuaTable, [key, ...rest]: readonly LuaKey[], value: LuaValue): void {
  if (key === undefined) {
    if (value instanceof Map) for (const entry of value) table.set(...entry);
    return;
  }
  const existing = tableAt(table, key);
  if (rest.length === 0 && !existing) {
    table.set(key, value);
    return;
  }
  const inner = existing ?? new Map();
  table.set(key, inner);
  assign(inner, rest, value);
}

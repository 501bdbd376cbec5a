import { unwrap } from "./containers/unwrap.js";
import { readChunk } from "./lua/read-chunk.js";
import { Scanner } from "./lua/scanner.js";
import type { LuaTable, Selection } from "./lua/values.js";
import { damaged, notASave, SaveError } from "./save-error.js";

/** The selected parts of the table that one save file holds. */
export function readSaveTable(file: Uint8Array, selection: Selection): LuaTable {
  const text = unwrap(file);
  if (!opensLikeASave(text)) throw notASave("it does not begin as the game's saves do");
  try {
    return readChunk(text, selection);
  } catch (error) {
    // Junk that starts inside a string trips the syntax only later, or looks like an early end.
    const junk = error instanceof SaveError && error.fault !== "over-limit" ? binaryJunkAt(text) : undefined;
    throw junk === undefined ? error : damaged(`it turns to binary junk near byte ${junk}`);
  }
}

function opensLikeASave(text: Uint8Array): boolean {
  const scanner = new Scanner(text);
  if (scanner.takeWord("return")) return true;
  scanner.takeWord("local");
  return scanner.takeWord("savedata") || scanner.takeWord("tablefunctions");
}

/** Where bytes that text never holds first come thickly. A stray one may be part of a sign's text. */
function binaryJunkAt(text: Uint8Array): number | undefined {
  let first = 0;
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] ?? 0;
    if (byte < 0xf8 && (byte >= 32 || (byte >= 9 && byte <= 13))) continue;
    if (count === 0 || at - first > 256) [first, count] = [at, 0];
    if (++count === 12) return first;
  }
  return undefined;
}

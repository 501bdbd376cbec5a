const ITEMS_AT_ONCE = 512;
const PIECE_LENGTH = 1 << 16;

/**
 * What `JSON.stringify` would give, in pieces, so that long data is never all text at once. Any iterable is written as a
 * list, and each part of a table is read only when its turn comes. The items of a list must be plain JSON data.
 */
export function jsonPieces(data: unknown): Generator<string> {
  return joined(tokensOf(data));
}

/** Joins short texts into pieces that are worth a write each. */
export function* joined(texts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  if (piece !== "") yield piece;
}

function* tokensOf(data: unknown): Generator<string> {
  if (typeof data !== "object" || data === null || "toJSON" in data) yield JSON.stringify(data);
  else if (Symbol.iterator in data) yield* listTokens(data as Iterable<unknown>);
  else yield* tableTokens(data);
}

function* listTokens(list: Iterable<unknown>): Generator<string> {
  let opening = "[";
  const items: unknown[] = [];
  for (const item of list) {
    if (items.length === ITEMS_AT_ONCE) {
      yield opening + JSON.stringify(items.splice(0)).slice(1, -1);
      opening = ",";
    }
    items.push(item);
  }
  yield opening + JSON.stringify(items).slice(1);
}

function* tableTokens(table: object): Generator<string> {
  let separator = "";
  yield "{";
  for (const [key, part] of Object.entries(table)) {
    if (part === undefined) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    yield* tokensOf(part);
    separator = ",";
  }
  yield "}";
}

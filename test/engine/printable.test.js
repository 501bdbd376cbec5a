import { expect, test } from "vitest";
import { printable } from "../../src/engine/printable.js";
import { csv } from "../../src/report/csv.js";

test.each([
  ["Persian", "آتش\u200cدان"],
  ["Persian after Latin", "PDF\u200cها"],
  ["Malayalam", "അവന്\u200d"],
  ["a heart on fire", "❤\ufe0f\u200d🔥"],
  ["a firefighter", "👩🏽\u200d🚒"],
  ["the flag of Wales", "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}"],
])("%s keeps what joins it", (_what, text) => {
  expect([printable(text), ...csv([[text]])]).toEqual([text, `${text}\n`]);
});

test.each([
  ["fi\u200dre", "fi\\u{200d}re"],
  ["火\u200d\u200d", "火\u200d\\u{200d}"],
  ["火\u202e\x1b[2J", "火\\u{202e}\\u{1b}[2J"],
  ["a\u{e0067}", "a\\u{e0067}"],
])("what only hides in %j is spelt out", (text, shown) => {
  expect(printable(text)).toBe(shown);
});

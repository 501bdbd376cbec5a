import fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, test } from "vitest";
import { zipEntries } from "../../src/saves/containers/zip.js";
import { fields, LEAF } from "../../src/saves/lua/values.js";
import { readSaveTable } from "../../src/saves/read-table.js";
import { blocksText, CONTAINERS } from "./write-save.js";

const everything = () => everything;
const read = (text, selection = everything) => readSaveTable(strToU8(text), selection);

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(..."\"\\\n\r\0{}[]=,-'1a") }),
  fc.constantFrom("__proto__", "constructor", "end", "nil", "inf", "nan", "true"),
);
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((value) => value + 0);
const mapOf = (key, value) => fc.array(fc.tuple(key, value), { maxLength: 5 }).map((entries) => new Map(entries));
const { table } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 5 }, text, number, fc.boolean(), tie("table")),
  table: mapOf(fc.oneof(text, fc.integer({ min: -1, max: 4 }), fc.boolean()), tie("value")),
}));
const root = fc.tuple(mapOf(text, table), mapOf(text, table)).map(([rest, ents]) => rest.set("ents", ents));

describe("random tables read back equal", () => {
  test.each(Object.keys(CONTAINERS))("from %s", (container) => {
    const property = fc.property(root, (written) => {
      const bytes = CONTAINERS[container](written);
      const file = container === "zip" ? zipEntries(bytes)[0].read() : bytes;
      expect(readSaveTable(file, everything)).toEqual(written);
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  test("from blocks in any order", () => {
    const property = fc.property(root, (written) => {
      expect(read(blocksText(written, (blocks) => blocks.reverse()))).toEqual(written);
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });
});

test("missing values keep their place in a list", () => {
  const list = read("return {nil,inf,-inf,nan,-nan,-nan(ind),1.#INF,-1.#IND,1e-005,a=nil,nan=2}");
  expect([...list]).toEqual([
    [9, 0.00001],
    ["nan", 2],
  ]);
});

test("escapes are bytes, so they can spell UTF-8", () => {
  expect(read('return {"\\195\\169\\0651\\t\\\r\nx"}').get(1)).toBe("éA1\t\nx");
});

test("a string that is not UTF-8 is taken as Windows-1252", () => {
  expect(readSaveTable(Buffer.from('return {"café"}', "latin1"), everything).get(1)).toBe("café");
});

test("only what is selected is built", () => {
  const kept = read('return {a={b=1,c={"}"}},d={e=2},f="g"}', fields({ a: fields({ b: LEAF }), d: LEAF }));
  expect(kept).toEqual(new Map().set("a", new Map([["b", 1]])).set("d", new Map()));
});

test.each([
  'return {a=os.execute("x")}',
  "return {a=(function() end)()}",
  "return {} os.exit() return {}",
  'local savedata = {}\nos.remove("x")\nreturn savedata',
  'local savedata = {}\nsavedata["a"] = tablefunctions["a_fn"]()\nreturn savedata',
])("code is refused: %s", (source) => {
  expect(() => read(source)).toThrow(/damaged/);
});

test("nesting is limited even where nothing is kept", () => {
  const nested = (depth, open = "{") => `return ${open.repeat(depth)}${"}".repeat(depth)}`;
  expect(read(nested(200), LEAF).size).toBe(0);
  expect(() => read(nested(201), LEAF)).toThrow(/limit is 200 levels/);
  expect(() => read(nested(1e6, "{["), LEAF)).toThrow(/limit is 200 levels/);
});

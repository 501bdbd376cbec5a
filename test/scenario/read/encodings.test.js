import { expect, test } from "vitest";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";

const file = (before, hex, after = "") =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
const named = (hex) => file("duration: 1\nname: ", hex);

const OTHER_PAGES = [
  ["我的营地", "GBK", "ced2b5c4d3aab5d8"],
  ["火", "GBK, one letter", "bbf0"],
  ["Base基地", "GBK after ASCII", "42617365bbf9b5d8"],
  ["我的營地", "Big5", "a7daaabac0e7a661"],
  ["成功", "Big5 with a backslash byte", "a6a8a55c"],
  ["キャンプ", "Shift-JIS", "834c838383938376"],
  ["拠点", "Shift-JIS kanji", "8b92935f"],
  ["たき火", "EUC-JP", "a4bfa4adb2d0"],
  ["야영지", "EUC-KR", "bedfbfb5c1f6"],
  ["Мой лагерь", "Windows-1251", "cceee920ebe0e3e5f0fc"],
  ["база", "KOI8-R", "c2c1dac1"],
  ["база", "code page 866", "a1a0a7a0"],
  ["Mały obóz", "Windows-1250", "4d61b379206f62f37a"],
  ["φωτιά", "Windows-1253", "f6f9f4e9dc"],
  ["مخيم", "Windows-1256", "e3ceede3"],
];

test.each(OTHER_PAGES)("%s in %s is refused on its line, with the remedy", (_text, _page, hex) => {
  const remedy = /^scenario:2:\d+: .*Save the file as UTF-8/;
  expect(() => readScenario(named(hex))).toThrow(remedy);
  expect(() => readScenario(file('{ "duration": 1,\n"name": "', hex, '" }'))).toThrow(remedy);
});

test.each(OTHER_PAGES)("%s in %s does no harm in a comment", (_text, _page, hex) => {
  expect(readScenario(file("# ", hex, "\nduration: 1")).duration).toBe(1);
  expect(() => readScenario(file("# ", hex, "\nduration: soon"))).toThrow("must be a time");
});

test.each([
  ["Zoë’s camp", "5a6feb92732063616d70"],
  ["Größe", "4772f6df65"],
  ["Ação à noite", "41e7e36f20e0206e6f697465"],
  ["« L’été » – déjà…", "ab204c92e974e920bb20962064e96ae085"],
  ["¿Qué? ¡Ñandú!", "bf5175e93f20a1d1616e64fa21"],
  ["Jäätelö", "4ae4e474656cf6"],
  ["ÉTÉ", "c954c9"],
  ["-5° à 20°C, 3×3, ½ day, 5 €", "2d35b020e0203230b0432c2033d7332c20bd206461792c20352080"],
  ["“Café” “olé”", "93436166e99420936f6ce994"],
  ["Þórður", "def372f07572"],
  ["é", "e9"],
  ["1ª noche", "31aa206e6f636865"],
])("%s is read from Windows-1252", (name, hex) => {
  expect(readScenario(named(hex)).name).toBe(name);
});

function warningsOf(bytes) {
  const warnings = [];
  readScenario(bytes, { onWarning: (line) => warnings.push(line) });
  return warnings;
}

test("GBK that is sound UTF-8 by chance gets a warning", () => {
  expect(warningsOf(named("c4becdb7"))).toEqual([expect.stringMatching(/^scenario:2:7: .*UTF-8/)]);
});

test.each(["да", "café", "šest", "Ӫ火", "שלום", "λαμ"])("%s in UTF-8 gets none", (name) => {
  expect(warningsOf(Buffer.from(`duration: 1\nname: ${name}`))).toEqual([]);
});

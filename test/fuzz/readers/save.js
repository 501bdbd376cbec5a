import fc from "fast-check";
import { strToU8 } from "fflate";
import { expect } from "vitest";
import { basesIn } from "../../../src/base/clusters.js";
import { summarizeSave } from "../../../src/base/summary.js";
import { baseScenario } from "../../../src/base/to-scenario.js";
import { readSave } from "../../../src/saves/newest-save.js";
import { SaveError } from "../../../src/saves/save-error.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { blocksText, CONTAINERS, kleiPacked, plainText, rows, SECRETS, saveTable } from "../../saves/write-save.js";
import { damagedText } from "../damage.js";

const TABLE = saveTable(
  {
    treasurechest: rows([0, 0], [3, 1], 2, { burnt: false }),
    firesuppressor: [{ x: 1, z: 4, data: { fueled: { fuel: 30.5 }, machine: { ison: true } } }],
    grass: [{ x: -3, z: 1e-7, data: { witherable: { withered: true, protect_time_remaining: 12 } } }],
    evergreen: [{ x: 5, z: 5, data: { stump: true } }],
    icebox: [{ x: 0, z: -3 }],
    homesign: [{ x: 2, z: 2 }],
  },
  { size: 3 },
);

const TOKENS = [
  ..."{}[]=,;\"'\\\n\0-.019e",
  ...["--", "nil", "nan", "-inf", "1e999", "1e300", "99999", "true", "{}", "end", "return ", '["__proto__"]='],
];

const text = damagedText(fc.constantFrom(plainText(TABLE), blocksText(TABLE)), TOKENS).map((lua) => strToU8(lua));
const containers = Object.values(CONTAINERS).map((write) => Buffer.from(write(TABLE)).toString("latin1"));
const bytes = damagedText(fc.constantFrom(...containers), [..."\0\x01\xffA=", "\xff\xff\xff\xff"]).map((binary) =>
  Buffer.from(binary, "latin1"),
);

export const input = fc.oneof({ weight: 2, arbitrary: text }, { weight: 2, arbitrary: bytes }, text.map(kleiPacked));

/** Whatever the bytes: a world whose bases make valid scenarios, or a SaveError; and never an account id. */
export function check(file) {
  let world;
  try {
    world = readSave(file).world;
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    expect(error.message).not.toContain(SECRETS[0]);
    return;
  }
  const scenarios = basesIn(world).map((base) => checkScenario(baseScenario(world, base.number)));
  expect(JSON.stringify([summarizeSave(world), scenarios])).not.toContain(SECRETS[0]);
}

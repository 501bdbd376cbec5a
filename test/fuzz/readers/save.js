import fc from "fast-check";
import { strToU8 } from "fflate";
import { expect } from "vitest";
import { basesIn } from "../../../src/base/clusters.js";
import { summarizeSave } from "../../../src/base/summary.js";
import { baseScenario } from "../../../src/base/to-scenario.js";
import { readSave } from "../../../src/saves/newest-save.js";
import { SaveError } from "../../../src/saves/save-error.js";
import { Playback } from "../../../src/scenario/playback.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { blocksText, CONTAINERS, kleiPacked, plainText, RICH_TABLE, SECRETS } from "../../saves/write-save.js";
import { damagedText } from "../damage.js";

const TOKENS = [
  ..."{}[]=,;\"'\\\n\0-.019e",
  ...["--", "nil", "nan", "-inf", "1e999", "1e300", "99999", "true", "{}", "end", "return ", '["__proto__"]='],
];

const text = damagedText(fc.constantFrom(plainText(RICH_TABLE), blocksText(RICH_TABLE)), TOKENS).map((lua) =>
  strToU8(lua),
);
const containers = Object.values(CONTAINERS).map((write) => Buffer.from(write(RICH_TABLE)).toString("latin1"));
const bytes = damagedText(fc.constantFrom(...containers), [..."\0\x01\xffA=", "\xff\xff\xff\xff"]).map((binary) =>
  Buffer.from(binary, "latin1"),
);

export const input = fc.oneof({ weight: 2, arbitrary: text }, { weight: 2, arbitrary: bytes }, text.map(kleiPacked));

/** Whatever the bytes: a world whose bases make valid scenarios that start, or a SaveError; and never an account id. */
export function check(file) {
  let world;
  try {
    world = readSave(file).world;
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    expect(error.message).not.toContain(SECRETS[0]);
    return;
  }
  const scenarios = basesIn(world).flatMap(({ number }) =>
    [false, true].map((calendar) => checkScenario(baseScenario(world, number, { calendar }))),
  );
  for (const scenario of scenarios) new Playback(scenario, { onStep: (_, refusal) => expect(refusal).toBeUndefined() });
  expect(JSON.stringify([summarizeSave(world), scenarios])).not.toContain(SECRETS[0]);
}

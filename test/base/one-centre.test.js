import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assessRisk, baseOfSave, readSave, summarizeSave } from "../../src/index.js";

test("a base has one centre, in the summary of its save and in its risk report", async () => {
  const { world } = readSave(readFileSync(new URL("../cases/saves/two-centres.lua", import.meta.url)));
  const { centre } = await assessRisk(baseOfSave(world), { trials: 2 });
  expect(centre).toEqual(summarizeSave(world).bases[0].centre);
});

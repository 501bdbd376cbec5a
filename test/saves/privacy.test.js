import fc from "fast-check";
import { expect, test } from "vitest";
import { planFlingomatics } from "../../src/analysis/plan/plan-flingomatics.js";
import { assessRisk } from "../../src/analysis/risk/assess-risk.js";
import { baseOfSave } from "../../src/base/from-save.js";
import { summarizeSave } from "../../src/base/summary.js";
import { scenarioOfBase } from "../../src/base/to-scenario.js";
import { planAnswer } from "../../src/report/answers/plan.js";
import { riskAnswer } from "../../src/report/answers/risk.js";
import { saveAnswer } from "../../src/report/answers/save.js";
import { readSave } from "../../src/saves/newest-save.js";
import { CONTAINERS, RICH_TABLE, SECRETS } from "./write-save.js";

const [ACCOUNT] = SECRETS;
/** The values that are prefabs' names, which must get through. A mod may put an account id even there. */
const NAMING = ["prefab", "product"];
const PERSONAL_KEYS = ["name", "text", "userid", "chef_id", "named", "writeable", "playername", "prefab_owner"];

/** A copy of a table with secrets added to each table in it, as keys and as values, and put in place of some values. */
function planted(value, random, key) {
  const pick = (list) => list[random(list.length)];
  if (typeof value !== "object") {
    if (key === "tiles" || random(12) > 0) return value;
    return NAMING.includes(key) ? `${value}_${ACCOUNT}` : pick(SECRETS);
  }
  const entries = Array.isArray(value) ? value.map((entry, index) => [index + 1, entry]) : Object.entries(value);
  const table = new Map(
    entries.filter(([, entry]) => entry !== undefined).map(([name, entry]) => [name, planted(entry, random, name)]),
  );
  const record = { prefab: pick(SECRETS), x: 1, z: 1, data: { stackable: { stack: 2 } } };
  if (key === "ents") return table.set(`grave_${ACCOUNT}`, [record]);
  return table
    .set(pick(PERSONAL_KEYS), pick([...SECRETS, record]))
    .set(pick(SECRETS), pick([...SECRETS, true, record]));
}

async function everyOutput(world) {
  const summary = summarizeSave(world);
  const outputs = [world, summary, saveAnswer(summary)];
  if (summary.bases.length === 0) return outputs;
  const base = baseOfSave(world);
  const [risk, plan] = [await assessRisk(base, { trials: 2 }), await planFlingomatics(base, 1, { trials: 2 })];
  const scenarios = [false, true].map((calendar) => scenarioOfBase(base, { calendar }));
  return [...outputs, base, risk, riskAnswer(base, risk), plan, planAnswer(base, plan), ...scenarios];
}

test("no account id, name or sign text reaches any output, wherever it lies in a save", async () => {
  let withContents = 0;
  const draws = fc.infiniteStream(fc.noBias(fc.nat()));
  const property = fc.asyncProperty(draws, fc.constantFrom(...Object.values(CONTAINERS)), async (stream, write) => {
    const table = planted(RICH_TABLE, (count) => stream.next().value % count);
    const outputs = await everyOutput(readSave(write(table)).world);
    for (const secret of SECRETS) expect(JSON.stringify(outputs)).not.toContain(secret);
    if (outputs.length > 3 && outputs[1].stored.rope > 0) withContents++;
  });
  await fc.assert(property, { seed: 13, numRuns: 20 });
  expect(withContents).toBeGreaterThan(10);
});

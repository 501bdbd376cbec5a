import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { planFlingomatics } from "../../src/analysis/plan/plan-flingomatics.js";
import { assessRisk } from "../../src/analysis/risk/assess-risk.js";
import { baseOfSave } from "../../src/base/from-save.js";
import { baseOfScenario } from "../../src/base/from-scenario.js";
import { summarizeSave } from "../../src/base/summary.js";
import { baseScenario } from "../../src/base/to-scenario.js";
import { planAnswer } from "../../src/report/answers/plan.js";
import { riskAnswer } from "../../src/report/answers/risk.js";
import { saveAnswer } from "../../src/report/answers/save.js";
import { readSave } from "../../src/saves/newest-save.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";
import { writeScenario } from "../../src/scenario/write-scenario.js";

const trials = 6;
const worldOf = (name) => readSave(readFileSync(new URL(`../cases/saves/${name}.lua`, import.meta.url))).world;

async function answerFor(name) {
  const base = baseOfSave(worldOf(name));
  const risk = await assessRisk(base, { trials });
  return { base, risk, report: riskAnswer(base, risk) };
}

test("control: one wildfire takes all 10", async () => {
  const { risk, report } = await answerFor("control");
  expect(risk).toMatchObject({ expectedLoss: { mean: 10 }, wildfireChance: 0.2 });
  expect(report.notes).toEqual([]);
});

test.each([
  ["wildfires-never", "wildfiresNever", /Wildfires set to None \(never\)/],
  ["no-summer", "noSummer", /no summer/],
  ["under-canopy", "canopy", /canopy/],
  ["in-sandstorm", "sandstorm", /sandstorm/],
  ["crystaleyezer", "crystaleyezer", /Ice Crystaleyezer/],
])("%s: nothing is lost, and the verdict says why", async (name, reason, words) => {
  const { base, risk, report } = await answerFor(name);
  expect(risk).toMatchObject({ trials: 0, expectedLoss: { mean: 0 }, itemsLost: { mean: 0 }, noWildfire: [reason] });
  expect(report.verdict).toMatch(words);
  expect(JSON.stringify(report)).not.toContain("% chance");
  expect(planAnswer(base, await planFlingomatics(base, 1)).verdict).toMatch(words);
});

test("wildfires-rare: the chance that is told is 10%", async () => {
  expect((await answerFor("wildfires-rare")).risk.assumptions[1]).toContain("a 10% chance");
});

test("boat-base: the boat burns", async () => {
  const { risk } = await answerFor("boat-base");
  expect(risk.structures.find(({ prefab }) => prefab === "boat").chance).toBeGreaterThan(0);
});

test("set-piece-as-base: there is no base yet", () => {
  const world = worldOf("set-piece-as-base");
  expect(summarizeSave(world).bases).toEqual([]);
  expect(() => baseOfSave(world)).toThrow(/no base yet/);
});

test("modded-tank: the fuel is kept, and the mod is told", async () => {
  const { risk, report } = await answerFor("modded-tank");
  expect(risk).toMatchObject({ mods: 1, flingomatics: [{ fuel: 20_000 }] });
  for (const { notes } of [report, saveAnswer(summarizeSave(worldOf("modded-tank")))]) {
    expect(notes.join()).toMatch(/1 mod is active.*unmodded game's, but for a flingomatic tank of 20,000 s/);
  }
});

test("two-centres: the summary and the risk give the base one centre", async () => {
  expect((await answerFor("two-centres")).risk.centre).toEqual(summarizeSave(worldOf("two-centres")).bases[0].centre);
});

describe.each([false, true])("the scenario, with calendar: %s, gives the figures of the save", (calendar) => {
  test.each(
    "control wildfires-never wildfires-rare no-summer under-canopy in-sandstorm crystaleyezer boat-base modded-tank two-centres".split(
      " ",
    ),
  )("%s", async (name) => {
    const scenario = readScenario(writeScenario(baseScenario(worldOf(name), 1, { calendar })));
    // These made-up saves have a temperature that their calendars do not give, and only a calendar can name a setting.
    const figures = ({ assumptions, noWildfire, ...rest }) => ({ ...rest, starts: noWildfire === undefined });
    expect(figures(await assessRisk(baseOfScenario(scenario), { trials }))).toEqual(
      figures((await answerFor(name)).risk),
    );
  });
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareTrials, readScenario } from "../../src/index.js";
import { runAnswer } from "../../src/report/answers/run.js";
import { asText } from "../../src/report/text/draw.js";
import { recordRun } from "../../src/scenario/run-scenario.js";

const textOf = (name) => readFileSync(new URL(`../../examples/${name}.yaml`, import.meta.url), "utf8");

function lastLine(text) {
  const scenario = readScenario(text);
  return String(asText(runAnswer(scenario, "", recordRun(scenario))).at(-1)).trim();
}

test.each([
  ["winter-outfit", "camper starts to freeze 625 s (10:25) after setting out."],
  ["two-stones", "So double lasts 39 s longer than single."],
  ["summer-outfit", "camper starts to overheat 730 s (12:10) after setting out."],
  ["torch-in-rain", "torch in the open runs out after 30 s."],
])("%s ends in its figure", (name, sentence) => {
  expect(lastLine(textOf(name))).toBe(sentence);
});

test("the figure follows the run", () => {
  expect(lastLine(textOf("torch-in-rain").replace("rain: 1", "rain: 0.5"))).toBe(
    "torch in the open runs out after 43 s.",
  );
  expect(lastLine("duration: 5\nentities: [{ id: p, prefab: player, beard: 15 }]")).toBe(
    "p has neither frozen nor overheated in 5 s, and is at 35°.",
  );
});

test("trials compare two outfits by when each froze", async () => {
  const outfit = (hat) =>
    readScenario(
      `duration: 200\nworld: { temperature: -15 }\nentities: [{ id: p, prefab: player, wears: [${hat}] }]\nwatch: [p.frozeAt]`,
    );
  const { differences } = await compareTrials([outfit("earmuffshat"), outfit("winterhat")], { trials: 2 });
  expect(differences[0]["p.frozeAt"].mean).toBeCloseTo(35 * 5 - 35 * 3, 1);
});

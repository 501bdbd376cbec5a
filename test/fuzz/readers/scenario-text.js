import fc from "fast-check";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";
import { writeScenario } from "../../../src/scenario/write-scenario.js";
import { damagedText } from "../damage.js";
import { expectScenarioOrRefusal, scenarioInput } from "../scenarios.js";

const TOKENS = [
  ..."[]{},:#\"'\\\t\n\r|>%?\u001b\uFEFF",
  ..."“”‘’«»：，、【】｛｝（）＃–°=\u3000\u00A0\u200B",
  ...["- ", ": ", "&a ", "*a", "<<: ", "!!set ", "\n---\n", "//", "/*", "null", ".nan", "1e999", "-0", "__proto__"],
];

const yaml = scenarioInput.map((data) => writeScenario(checkScenario(data)));
const json = scenarioInput.map((data) => JSON.stringify(data, null, 1));
const text = damagedText(fc.oneof(yaml, json), TOKENS);
const bytes = fc.tuple(text, fc.constantFrom("utf8", "utf16le", "latin1")).map((parts) => Buffer.from(...parts));
const soup = fc.array(fc.constantFrom(...TOKENS, "duration", "1", " ")).map((tokens) => tokens.join(""));

export const input = fc.oneof({ weight: 4, arbitrary: text }, bytes, soup, fc.uint8Array());

export const check = (source) => expectScenarioOrRefusal(() => readScenario(source));

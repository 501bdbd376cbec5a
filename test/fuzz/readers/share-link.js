import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { decodeShare, encodeShare } from "../../../src/scenario/share-link.js";
import { damagedText } from "../damage.js";
import { expectScenarioOrRefusal, scenarioInput } from "../scenarios.js";

const links = scenarioInput.map((data) => encodeShare(checkScenario(data)));

export const input = damagedText(links, [..."Aa0_-=.#% ", "AAAA", "____", "v2."]);

export const check = (fragment) => expectScenarioOrRefusal(() => decodeShare(fragment));

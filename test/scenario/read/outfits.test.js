import { expect, test } from "vitest";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";

const withPlayer = (...lines) =>
  `duration: 10\nentities:\n  - prefab: player\n${lines.map((line) => `    ${line}\n`).join("")}`;

test.each([
  [
    withPlayer("wears:", "  - winterhat", "  - strawhat"),
    /:6:9: .*"strawhat" .* needs the head slot, which "winterhat" has/,
  ],
  [withPlayer("wears: [heatrock]"), /:4:13: .*has no slot.* under "carries"/],
  [withPlayer("beard: 15", "carries: [heatrok]"), /:5:15: .*Unknown prefab "heatrok"\. Did you mean "heatrock"/],
  [withPlayer("carries: [firepit]"), /:4:15: .*is not an item/],
  [withPlayer("wears:", "  - { prefab: torch, fuel: 76 }"), /:5:32: .*holds at most 75 fuel, not 76/],
  [withPlayer("carries: [{ prefab: log, fuel: 1 }]"), /:4:36: .*has no fuel/],
  [withPlayer("wetness: 50"), /:4:14: .*needs "getsWet: true"/],
  [withPlayer("getsWet: true", "wetness: 101"), /:5:14: .*at most 100/],
  [withPlayer("grid: [2, 1]", "wears: [{ id: hat, prefab: tophat }]"), /:5:19: .*An id names one thing/],
  [withPlayer("id: p", "wears: [{ id: p, prefab: tophat }]"), /:5:19: .*given twice/],
  ["duration: 1\nentities:\n  - { prefab: lantern, fuel: 469 }", /:3:30: .*holds at most 468/],
  ["duration: 1\nentities:\n  - { prefab: gnaw, wears: [tophat] }", /:3:21: .*Only a player/],
  [
    `${withPlayer("id: p")}timeline:\n  - { time: 1, do: sew, target: p, with: kit }`,
    /:6:42: .*Nothing has the id "kit"/,
  ],
])("a fault in gear names its line: %#", (text, message) => {
  expect(() => readScenario(text, { file: "camp.yaml" })).toThrow(message);
});

test("items may go by the names on screen, in any case, and one needs no list", () => {
  const [player] = readScenario(withPlayer("Wears: Winter Hat", "carries: [{ PREFAB: thermal stone }]")).entities;
  expect(player).toMatchObject({ wears: ["winterhat"], carries: [{ prefab: "heatrock" }] });
});

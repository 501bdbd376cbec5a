import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/scenario/limits.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { decodeShare, encodeShare } from "../../../src/scenario/share-link.js";
import { writeScenario } from "../../../src/scenario/write-scenario.js";
import { scenarioInput } from "../../fuzz/scenarios.js";

const linkTo = (content) => `v1.${deflateRawSync(content).toString("base64url")}`;
const scenario = checkScenario({ name: "Zoë’s 🔥", duration: 60, entities: [{ id: "fire", prefab: "campfire" }] });
const fragment = encodeShare(scenario);

test("a fragment is versioned and safe in a URL", () => {
  expect(fragment).toMatch(/^v2\.[\w.-]+$/);
});

test.each([
  ["bare", fragment],
  ["with its #", `#${fragment}`],
  ["in a whole link", `http://localhost/play#${fragment}`],
  ["at the end of a sentence", `(http://localhost/#${fragment}).`],
  ["wrapped by a mail program", fragment.replace(/.{20}/g, "$&\r\n")],
])("a fragment opens %s", (_how, link) => {
  expect(decodeShare(link)).toStrictEqual(scenario);
});

test("a version 1 link keeps opening", () => {
  expect(
    decodeShare(
      "v1.K0stKs7Mz7NSMOTKS8xNtVJQiso_vPpRw8xihQ_zpyxV4kopLUosAaswM-BKzSvJLMlMLbbiUlDQVahWyEyxUkjLLErVUSgoSk1LTLJSSE7MLQCJKNRyAQA",
    ),
  ).toStrictEqual(scenario);
});

const grove = Array.from({ length: 900 }, (_, n) => ({
  ...(n % 3 ? { prefab: "evergreen" } : { id: `rock-${n}`, prefab: "obstacle" }),
  at: [Math.round(Math.sin(n) * 60_000) / 1000, ((n * 7) % 90) / 2 - 20].map((at) => at + 0),
}));
const large = checkScenario({ duration: 1, entities: grove, ground: [{ turf: "ocean", from: [-8, 4], to: [0, 12] }] });

test("a version 2 link keeps opening", () => {
  const entities = [...grove.slice(0, 7), { prefab: "treasurechest", at: [1 / 3, -2], tags: ["base"] }];
  expect(
    decodeShare(
      "v2.Q80AiIQO5BCdHFHTCsQRSqBKVdcAlCWIcge8NkSWhfgGbBLxPsIWztEGesZoQEfXCGgkWnzF1gIA.aOTasVfxeypZuFxW8Q1K69CDvHiRQItnc5qByvkZ-8N6MP1HZK_m-Q510",
    ),
  ).toStrictEqual(checkScenario({ duration: 1, entities, ground: large.ground }));
});

test("a base's link loses nothing, and is under two thirds as long as in version 1", () => {
  expect(decodeShare(encodeShare(large))).toStrictEqual(large);
  expect(encodeShare(large).length).toBeLessThan((2 / 3) * linkTo(writeScenario(large)).length);
});

test("any scenario comes back equal", () => {
  const comesBack = (data) => {
    const checked = checkScenario(data);
    expect(decodeShare(encodeShare(checked))).toEqual(JSON.parse(JSON.stringify(checked)));
  };
  fc.assert(fc.property(scenarioInput, comesBack), { seed: 1, numRuns: 60 });
});

test("more kinds than are remembered come back in their order", () => {
  const entities = Array.from({ length: 1500 }, (_, n) => ({ prefab: "campfire", fuel: (n % 600) / 4, at: [n, 0] }));
  const fires = checkScenario({ duration: 1, entities });
  expect(decodeShare(encodeShare(fires))).toEqual(fires);
});

test("a link with a character changed is refused", () => {
  const link = encodeShare(large);
  const at = link.length - 100;
  expect(() => decodeShare(link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1))).toThrow("damaged");
});

test("a link that takes many steps to inflate opens", () => {
  const entities = Array.from({ length: 5000 }, (_, n) => ({ prefab: "grass", at: [n / 7, n / 13] }));
  const base = checkScenario({ duration: 1, entities });
  expect(decodeShare(encodeShare(base))).toEqual(base);
});

test("a link cut short anywhere is refused", () => {
  for (let length = 3; length < fragment.length; length++) {
    expect(() => decodeShare(fragment.slice(0, length))).toThrow("cut short");
  }
});

test.each([
  ["something else", "section-2", 'starts with "v1."'],
  ["a newer link", "v3.abc", "made by a newer Emberwatch"],
  ["a newer scenario", linkTo("version: 2"), "made by a newer Emberwatch"],
  ["a faulty scenario", linkTo("duration: 1e15"), 'share link:1:11: "duration" must be at most'],
  ["a link that inflates past the limit", linkTo(Buffer.alloc(LIMITS.bytes * 2, " ")), "too large"],
])("%s is refused", (_what, link, message) => {
  expect(() => decodeShare(link)).toThrow(message);
});

import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/scenario/limits.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { decodeShare, encodeShare } from "../../../src/scenario/share-link.js";

const linkTo = (content) => `v1.${deflateRawSync(content).toString("base64url")}`;
const scenario = checkScenario({ name: "Zoë’s 🔥", duration: 60, entities: [{ id: "fire", prefab: "campfire" }] });
const fragment = encodeShare(scenario);

test("a fragment is versioned and safe in a URL", () => {
  expect(fragment).toMatch(/^v1\.[\w-]+$/);
});

test.each([
  ["bare", fragment],
  ["with its #", `#${fragment}`],
  ["in a whole link", `http://localhost/play#${fragment}`],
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
  ["a newer link", "v2.abc", "made by a newer Emberwatch"],
  ["a newer scenario", linkTo("version: 2"), "made by a newer Emberwatch"],
  ["a faulty scenario", linkTo("duration: 1e15"), 'share link:1:11: "duration" must be at most'],
  ["a link that inflates past the limit", linkTo(Buffer.alloc(LIMITS.bytes * 2, " ")), "too large"],
])("%s is refused", (_what, link, message) => {
  expect(() => decodeShare(link)).toThrow(message);
});

import { expect, test } from "vitest";
import { asHtml } from "../../src/report/html/draw.js";
import { bullets, paragraph, section, table } from "../../src/report/report.js";
import { asText } from "../../src/report/text/draw.js";
import { textOf } from "../../src/report/text/lines.js";

const report = {
  title: "<b>Camp</b>",
  verdict: "It burns.",
  sections: [
    section("Losses", [table(["Thing"], [["Chest"], { cells: ["Sign"], minor: true }])]),
    section("Nothing", [bullets([]), table(["Thing"], []), false]),
    section("Appendix", [paragraph("Much more.")], "file"),
  ],
};

test("the terminal leaves out what is empty, minor or only for a file, and says how many rows", () => {
  const text = asText(report).map((line) => [line].flat().map(textOf).join(""));
  expect(text).toEqual([
    "<b>Camp</b>",
    "It burns.",
    "",
    "Losses",
    "  Thing",
    "  Chest",
    expect.stringMatching(/1 more/),
  ]);
});

test("a file tells it all, as text", () => {
  const page = asHtml(report);
  expect(page).toMatch(/It burns\..*Chest.*Sign.*Much more/s);
  expect(page).not.toMatch(/<b>|Nothing/);
});

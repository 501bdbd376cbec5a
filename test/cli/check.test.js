import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CHESTS, STORM } from "../analysis/check/bases.js";
import { commandLine } from "../support/cli.js";

const cli = commandLine();
const stormy = cli.write("stormy.json", JSON.stringify({ duration: 1, world: STORM, entities: [CHESTS] }));
const BRIEF = ["--days", "1", "--trials", "6"];

test("tells the verdict, the fixes, the almanac and the assumptions, and writes the fixed base", async () => {
  const { stdout, status } = await cli.run("check", stormy, ...BRIEF, "--html", "check.html", "--out", "fixed.yaml");
  const inOrder = /serious fire.*1\. Build a lightning rod.*4 Gold Nuggets.*Almanac.*Assumptions.*nobody fights/s;
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, " ")).toMatch(inOrder);
  expect(readFileSync(cli.path("check.html"), "utf8")).toMatch(inOrder);
  expect((await cli.json("check", "fixed.yaml", ...BRIEF, "--workers", "1")).structuresLost.mean).toBe(0);
});

test("--json is the same for any number of workers", async () => {
  const [one, two] = await Promise.all(
    ["1", "2"].map((count) => cli.json("check", stormy, ...BRIEF, "--workers", count)),
  );
  expect(one).toMatchObject({ days: 1, fixes: [{ do: "build", places: [[expect.any(Number), expect.any(Number)]] }] });
  expect(two).toEqual(one);
});

test("a share above 1 is refused, with the two ways to write one", async () => {
  const refused = await cli.run("check", stormy, "--smother", "80");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("such as 80%") });
});

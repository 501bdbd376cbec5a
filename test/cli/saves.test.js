import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CONTAINERS, rows, SECRETS, SESSION, saveTable } from "../saves/write-save.js";
import { commandLine, MAIN } from "../support/cli.js";

const HOSTILE = "<script>\u001b[2J";
const FEW = ["--trials", "12", "--workers", "1"];

const TABLE = saveTable({
  treasurechest: [...rows([0, -9], [3, 2], 2), ...rows([0, 7], [3, 2], 2)],
  homesign: [{ x: -3, z: 0 }],
  firepit: [{ x: 2, z: 0, data: { fueled: { fuel: 0 } } }],
  firesuppressor: [{ x: 12, z: 0, data: { fueled: { fuel: 0 }, machine: { ison: false } } }],
  beebox: rows([-90, 0], [3, 1], 3),
  leif: [{ x: 5, z: 3 }],
  [HOSTILE]: [{ x: 5, z: -3 }],
});

const home = commandLine().path("");
const GAME = process.platform === "linux" ? ".klei" : "Documents/Klei";
const CLUSTER = join(GAME, "DoNotStarveTogether/Cluster_1");
const [GOOD, ZEROS] = ["0000000007", "0000000008"].map((name) => join(CLUSTER, "Master", SESSION, name));
mkdirSync(join(home, CLUSTER, "Master", SESSION), { recursive: true });
writeFileSync(join(home, GOOD), CONTAINERS.blocks(TABLE));
writeFileSync(join(home, ZEROS), new Uint8Array(4096));

/** With the scratch folder as the home folder too. */
function emberwatch(args, input) {
  const env = { ...process.env, HOME: home, USERPROFILE: home };
  return spawnSync(process.execPath, [MAIN, ...args], { cwd: home, env, input, encoding: "utf8" });
}
const json = (...args) => JSON.parse(emberwatch([...args, "--json"]).stdout);
const written = (name) => readFileSync(join(home, name), "utf8");

function expectSafe(text) {
  for (const unwanted of [...SECRETS, "\u001b"]) expect(text).not.toContain(unwanted);
}

describe("import", () => {
  test("says which save it read, the bases and what is not modelled", () => {
    const { status, stdout } = emberwatch(["import", CLUSTER]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Day 42, summer: 20 things, 2 bases\n.*0000000007.*\nPassed over/);
    expect(stdout).toMatch(/Not modelled.*1 thing from mods.*a\sTreeguard.*Base 2/s);
    expectSafe(stdout);
  });

  test("reads a zip from standard input, and prints JSON", () => {
    const { stdout } = emberwatch(["import", "-", "--json"], CONTAINERS.zip(TABLE));
    expect(JSON.parse(stdout)).toMatchObject({ day: 42, season: "summer", entities: 20, prefabs: { beebox: 3 } });
  });

  test("lists the worlds in the usual folders", () => {
    expect(emberwatch(["import"]).stdout).toContain(join(home, CLUSTER));
  });

  test.each([
    [["import", ZEROS], /all zeros.*newest good save beside it is .*0000000007/],
    [["risk", ZEROS], /all zeros/],
    [["import", "missing"], /no such file/],
    [["import", GOOD, "--out", "none.yaml", "--base", "3"], /no base 3/],
    [["import", CLUSTER, "--out", ZEROS], /Cannot write .*: it is a game save/],
    [["plan", GOOD, "--add", "0"], /from 1 to 20/],
  ])("%j exits 2", (args, cause) => {
    expect(emberwatch(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
  });
});

test("risk writes a page and a worst run that replays", () => {
  const { stdout } = emberwatch(["risk", GOOD, ...FEW, "--html", "risk.html", "--worst", "worst.yaml"]);
  const words = stdout.replace(/\s+/g, " ");
  expect(words).toMatch(/nobody fights.*As saved.*All off.*dangerous starts.*EMPTY.*Assumptions/);
  const burnt = Number(/took (\d+) things/.exec(words)[1]);
  expect(json("run", "worst.yaml").samples["world.burnt"].at(-1)).toBe(burnt);

  const page = written("risk.html");
  expect(page).toMatch(/class="lead">One wildfire.*<svg.*<table/s);
  expect(page).not.toMatch(/<script|https?:/);
  for (const text of [stdout, page, written("worst.yaml")]) expectSafe(text);
});

test("a chosen base and its exported scenario have the same plan", () => {
  expect(emberwatch(["import", GOOD, "--base", "2", "--out", "bees.json"]).status).toBe(0);
  const plan = json("plan", GOOD, "--base", "2", ...FEW);
  expect(plan).toMatchObject({ before: { mean: 3 }, after: { mean: 0 } });
  expect(json("plan", "bees.json", ...FEW)).toEqual(plan);
});

test("plan gives a place on a map, in coordinates and in tiles, and warns of the fire pit", () => {
  const { stdout } = emberwatch(["plan", GOOD, "--add", "1", ...FEW, "--html", "plan.html"]);
  const expected = /1\. Build 1 tile down-left of the Fire Pit.*at \(6, 0\).*puts out the Fire Pit 1½ tiles down-left/s;
  expect(stdout).toMatch(expected);
  expect(stdout).toMatch(/Map, with them built\n.* 1 /s);
  expect(written("plan.html")).toMatch(expected);
});

test("a safe base is told so", () => {
  const safe = "duration: 1\nentities: [{ prefab: chest, at: [0, 0] }, { prefab: flingomatic, at: [4, 0] }]";
  expect(emberwatch(["plan", "-", ...FEW], safe).stdout).toContain("Nothing helps");
  expect(emberwatch(["risk", "-", ...FEW, "--worst", "no.yaml"], safe).stdout).toContain("lost none");
  expect(existsSync(join(home, "no.yaml"))).toBe(false);
});

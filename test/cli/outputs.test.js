import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { writeWhole } from "../../src/cli/output/write-whole.js";
import { CONTAINERS, plainText, rows, SESSION, saveTable } from "../saves/write-save.js";
import { commandLine } from "../support/cli.js";

const cli = commandLine();
const TABLE = saveTable({ treasurechest: rows([0, 0], [3, 1], 2), grass: rows([0, 2], [3, 1], 2) });
const CAMP = "duration: 1\nentities:\n  - { prefab: campfire, at: [0, 0] }\n";

function put(name, content) {
  mkdirSync(dirname(cli.path(name)), { recursive: true });
  return cli.write(name, content);
}

const read = (name) => readFileSync(cli.path(name));
const SAVE = put(`Cluster_1/Master/${SESSION}/0000000005`, CONTAINERS.plain(TABLE));

async function expectRefusal(args, cause, kept) {
  const before = kept && read(kept);
  expect(await cli.run(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
  if (kept) expect(read(kept)).toEqual(before);
}

describe("a game save", () => {
  it.each([
    ["run", "rainy-night", "--save"],
    ["trials", "rainy-night", "--html"],
    ["import", "Cluster_1", "--out"],
    ["risk", "unguarded-base", "--html"],
    ["risk", "unguarded-base", "--worst"],
    ["plan", "unguarded-base", "--html"],
  ])("is kept from %s %s %s", (...args) => expectRefusal([...args, SAVE], /it is a game save/, SAVE));

  it.each([
    ...Object.entries(CONTAINERS).map(([name, write]) => [name, write(TABLE)]),
    ["commented", `-- my world\r\n${plainText(TABLE)}`],
    ["utf-16", Buffer.from(`\uFEFF${plainText(TABLE)}`, "utf16le")],
  ])("is known by its content when %s", (name, content) => {
    const file = put(`${name}.json`, content);
    return expectRefusal(["run", "rainy-night", "--save", file], /it is a (game save|zip)/, file);
  });
});

describe("a world's folder", () => {
  put("cloud/0123456789ABCDEF/Master.zip", CONTAINERS.zip(TABLE));
  put("server/My World/CLUSTER.INI", "[GAMEPLAY]");
  symlinkSync(cli.path("Cluster_1/Master"), cli.path("linked"), "junction");

  it.each(["Cluster_1", "Cluster_1/Master/save", "cloud/0123456789ABCDEF", "server/My World", "linked"])(
    "takes no new file: %s",
    async (folder) => {
      await expectRefusal(["import", SAVE, "--out", `${folder}/base.yaml`], /inside the world at/);
      expect(readdirSync(cli.path(folder))).not.toContain("base.yaml");
    },
  );

  it("takes no rooms", () => expectRefusal(["serve", "--port", "0", "--data", "linked/a/b"], /inside the world at/));

  it("is not any folder that a zip was downloaded to", async () => {
    const zip = put("Downloads/Master.zip", CONTAINERS.zip(TABLE));
    expect(await cli.run("import", zip, "--out", "Downloads/base.yaml")).toMatchObject({ status: 0 });
  });
});

describe("other work", () => {
  it("keeps an input under another name", async () => {
    linkSync(cli.path(put("mine.yaml", CAMP)), cli.path("hard.yaml"));
    await expectRefusal(["risk", "mine.yaml", "--worst", "hard.yaml"], /also the input/, "mine.yaml");
  });

  it.each([
    ["a.yaml", CAMP],
    ["broken.txt", "entities:\n  - { prefab: [\n"],
    ["a.json", '{"name":"x","duration":1}'],
  ])("keeps the scenario %s from a report", (name, text) =>
    expectRefusal(["trials", "--html", put(name, text), "rainy-night"], /it is a scenario/, name),
  );

  it("refuses two outputs with one path", () =>
    expectRefusal(["risk", "unguarded-base", "--html", "x", "--worst", "./Downloads/../x"], /--html and --worst both/));

  it("replaces a snapshot only with a snapshot", async () => {
    await cli.run("run", "rainy-night", "--until", "1", "--save", "run.json");
    await expectRefusal(["trials", "rainy-night", "--html", "run.json"], /it is a snapshot/, "run.json");
    await cli.run("run", "--resume", "run.json", "--until", "2", "--save", "run.json");
    expect(JSON.parse(read("run.json")).tick).toBe(60);
  });

  it.each([
    [["import", SAVE, "--out"], CAMP, /treasurechest/],
    [["trials", "rainy-night", "--trials", "2", "--html"], "<!doctype html>\nentities: 3", /2 trials/],
  ])("replaces an earlier output of %j", async (args, earlier, later) => {
    await cli.run(...args, put(`${args[0]}.out`, earlier));
    expect(read(`${args[0]}.out`).toString()).toMatch(later);
  });

  it("leaves the old file whole, and nothing beside it, when a write fails partway", async () => {
    function* failing() {
      yield "half";
      throw Object.assign(new Error(), { code: "ENOSPC" });
    }
    await expect(writeWhole(cli.path(put("full/old.html", "whole")), failing())).rejects.toThrow(/the disk is full/);
    expect([readdirSync(cli.path("full")), read("full/old.html").toString()]).toEqual([["old.html"], "whole"]);
  });
});

import { Command } from "commander";
import { expect, test } from "vitest";
import { tuningOf } from "../../src/base/base.js";
import { loadBase, withBaseOptions } from "../../src/cli/load-save.js";
import { CONTAINERS, rows, saveTable } from "../saves/write-save.js";
import { commandLine } from "../support/cli.js";

const { path, write } = commandLine();
const file = (name, content) => path(write(name, content));
const firesuppressor = rows([0, 0], [1, 1], 0, { fueled: { fuel: 9000 } });
const SAVE = file("save", CONTAINERS.plain(saveTable({ firesuppressor })));

async function tuned(source, ...args) {
  const command = withBaseOptions(new Command())
    .exitOverride()
    .configureOutput({ writeErr() {} });
  return tuningOf(await loadBase(source, command.parse(args, { from: "user" }).opts()));
}

test("flags win over a file, and both over what the save or the scenario says", async () => {
  const tuning = file("mod.yaml", "detector:\n\trange: 18\n\tperiod:2");
  const figures = ["--tune", "wildfire.chance=0.5", "--tune", "wither.wait=1,2"];
  expect(await tuned(SAVE, "--tuning", tuning, "--range", "22.5", ...figures)).toMatchObject({
    detector: { range: 22.5, period: 2 },
    flingomatic: { maxFuel: 9000 },
    wildfire: { chance: 0.5 },
    wither: { wait: [1, 2] },
  });
  const scenario = file(
    "a.yaml",
    "duration: 1\ntuning: { flingomatic: { maxFuel: 5, sections: 3 } }\nentities: [{ prefab: chest }]",
  );
  expect((await tuned(scenario, "--tank", "10 days")).flingomatic).toMatchObject({ maxFuel: 4800, sections: 3 });
  expect((await tuned(SAVE, "--tuning", scenario)).flingomatic.sections).toBe(3);
});

test("a file of figures is read as forgivingly as a scenario", async () => {
  const pasted = file("pasted.json", '```json\n{ // a mod\n "detector": { "range": "22.5" } }\n```');
  expect((await tuned(SAVE, "--tuning", pasted)).detector.range).toBe(22.5);
});

test.each([
  [["--tune", "detector.rnage=3"], /Did you mean "range"/],
  [["--tune", "detector.range"], /such as detector.range=20/],
  [["--tune", "detector.range=far"], /must be a number/],
  [["--tune", "__proto__.range=1"], /Unknown tuning figure/],
  [["--range", "1e9"], /--range: .*within/],
  [["--tuning", file("bad.yaml", "detector: { range: -1 }")], /bad.yaml:1:20: .*must not be negative/],
  [["--tuning", file("broken.yaml", "detector: {")], /broken.yaml:1:12: This is not valid YAML/],
  [["--tuning", path("none.yaml")], /no such file/],
])("%j is refused", async (args, cause) => {
  await expect(tuned(SAVE, ...args)).rejects.toThrow(cause);
});

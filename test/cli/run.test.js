import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { commandLine } from "../support/cli.js";

const cli = commandLine();
const CAMP = `# local camp
duration: 140
sampleEvery: 60
entities: [{ id: fire, prefab: campfire }]
timeline: [{ time: 136, do: addFuel, target: fire, item: log }]
watch: [fire.fuel, fire.status]
`;
const camp = cli.write("camp.yaml", CAMP);

test("the account tells what happened, charts it, and explains what was skipped", async () => {
  const { status, stdout } = await cli.run("run", camp);
  expect(status).toBe(0);
  for (const part of [
    /2:15 +fire goes out/,
    /135 │█/,
    /0:00 NORMAL → 1:00 LOW/,
    /fire +gone/,
    /2:16 +addFuel fire, log +it takes no more fuel/,
  ]) {
    expect(stdout).toMatch(part);
  }
});

test("--json gives samples, events and a hash, and - reads standard input", async () => {
  const result = await cli.json("run", camp);
  expect(result.samples).toEqual({
    tick: [0, 1800, 3600, 4200],
    "fire.fuel": [135, 75, 15, null],
    "fire.status": ["NORMAL", "LOW", "EMBERS", null],
  });
  expect(result.events).toContainEqual({ tick: 4050, entity: "fire", event: "onextinguish" });
  expect(JSON.parse((await cli.start(["run", "-", "--json"], CAMP).ended).stdout)).toEqual(result);
});

test("--csv gives a row for each sample", async () => {
  expect((await cli.run("run", camp, "--csv")).stdout).toBe(
    "tick,fire.fuel,fire.status\n0,135,NORMAL\n1800,75,LOW\n3600,15,EMBERS\n4200,,\n",
  );
});

describe("--save and --resume", () => {
  test("carry a run on in another process, to the same hash", async () => {
    const whole = await cli.json("run", "emergency-mode", "--seed", "0");
    await cli.run("run", "emergency-mode", "--seed", "0", "--until", "0:41.5", "--save", "half.json");
    const rest = await cli.json("run", "--resume", "half.json");
    expect([rest.samples.tick[0], rest.hash]).toEqual([1245, whole.hash]);
    expect(rest.events).toEqual(whole.events.filter(({ tick }) => tick > 1245));
    expect((await cli.json("run", "emergency-mode", "--resume", "half.json")).hash).toBe(whole.hash);
    expect((await cli.json("run", "emergency-mode")).hash).not.toBe(whole.hash);
  });

  test.each([
    ["cut short", (text) => text.slice(0, 500), /not whole JSON/],
    ["edited", (text) => text.replace('"tick":30', '"tick":31'), /checksum does not match/],
    ["from a newer version", (text) => text.replace('"version":1', '"version":9'), /from a newer Emberwatch/],
  ])("refuse a snapshot that is %s", async (_name, spoil, message) => {
    await cli.run("run", camp, "--until", "1", "--save", "good.json");
    cli.write("bad.json", spoil(readFileSync(cli.path("good.json"), "utf8")));
    expect(await cli.run("run", "--resume", "bad.json")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test("never write over the scenario, and leave no stray file", async () => {
    expect(await cli.run("run", camp, "--save", camp)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("also the input"),
    });
    expect(readFileSync(cli.path(camp), "utf8")).toBe(CAMP);
    expect(readdirSync(cli.path(".")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });
});

test.each([
  [
    ["run", cli.write("wrong.yaml", "duration: 9\nentities:\n  - prefab: campfyre\n")],
    /^wrong.yaml:3:\d+: .*"campfyre".*Did you mean "campfire"\?\n$/,
  ],
  [["run", "rainy-nite"], /no file or example called "rainy-nite". Did you mean "rainy-night"/],
  [["run", "."], /Cannot read \.: it is a folder/],
  [["run", cli.write("world", "return {map={}}")], /world is not a scenario. For a world save, use `emberwatch risk`/],
  [["run"], /Name a scenario file or an example/],
  [["run", camp, "--seed", "x"], /must be a whole number/],
  [["run", camp, "--json", "--csv"], /cannot be used with/],
  [["run", camp, "--save", "no/where.json"], /Cannot write no\/where.json/],
  [["trials", camp, "--trials", "1e9"], /from 1 to 1,000,000/],
  [["rn"], /Did you mean run/],
])("%j exits 2 with the cause and no stack trace", async (args, message) => {
  const { status, stdout, stderr } = await cli.run(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a file's text stays text in the terminal and in a spreadsheet", async () => {
  const scenario = {
    name: "\u001b[2Jgone\u009b",
    duration: 0,
    entities: [{ id: "=cmd", prefab: "log" }],
    watch: ["=cmd.exists"],
  };
  const file = cli.write("sly.json", JSON.stringify(scenario));
  const [account, json, table] = await Promise.all(
    [[], ["--json"], ["--csv"]].map((flags) => cli.run("run", file, ...flags)),
  );
  expect(account.stdout).toContain("\\u{1b}[2Jgone");
  expect(account.stdout + json.stdout).not.toMatch(/[^\P{Cc}\n]/u);
  expect(table.stdout).toBe("tick,'=cmd.exists\n0,true\n");
});

test("a closed pipe ends quietly", async () => {
  const { child, ended } = cli.start([
    "run",
    cli.write("long.yaml", CAMP.replace("140", "9000").replace("60", "0.1")),
    "--csv",
  ]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("every example runs by name with no step skipped, and prints as a file to start from", async () => {
  const names = (await cli.run("examples")).stdout.match(/^[a-z-]+(?= {2})/gm);
  expect(names).toEqual(expect.arrayContaining(["rainy-night", "winter-night", "emergency-mode"]));
  for (const name of names) expect((await cli.json("run", name)).skipped, name).toEqual([]);
  const copy = cli.write("mine.yaml", (await cli.run("examples", "winter-night")).stdout);
  expect(await cli.json("run", copy)).toEqual(await cli.json("run", "winter-night"));
});

test("prefabs finds things by any of their names", async () => {
  expect((await cli.run("prefabs", "Chest")).stdout).toMatch(
    /^treasurechest +Chest +burns to a shell in 10 s; 9 slots; medium spread/,
  );
  expect(await cli.json("prefabs", "ice", "flingomatic")).toMatchObject([
    { prefab: "firesuppressor", tank: { max: 2400 } },
  ]);
  expect((await cli.run("prefabs", "ice box")).stdout).toContain("icebox");
  expect((await cli.run("prefabs", "evergeen")).stderr).toContain('Did you mean "evergreen"?');
});

test("every command's help has an example", async () => {
  const commands = (await cli.run("--help")).stdout.match(/(?<=^ {2})(?!help|emberwatch)[a-z]+/gm);
  expect(commands).toEqual(expect.arrayContaining(["run", "trials", "prefabs"]));
  for (const command of commands)
    expect((await cli.run(command, "--help")).stdout).toMatch(new RegExp(`Examples?:\\n +emberwatch ${command}`));
});

// In a small heap, long work gives a result or a refusal that names the limit, and never an abort.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { commandLine, MAIN } from "../support/cli.js";

const cli = commandLine();
const typed = (name) => fileURLToPath(new URL(`../cases/typed/${name}.yaml`, import.meta.url));
const scenario = (name, data) => cli.write(`${name}.json`, JSON.stringify(data));

function inHeap(megabytes, ...args) {
  const options = { cwd: cli.path("."), maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, [`--max-old-space-size=${megabytes}`, MAIN, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

const PILE = scenario("pile", {
  duration: 60,
  entities: [
    { prefab: "log", grid: [100, 100], spacing: 0 },
    { id: "first", prefab: "log" },
  ],
  timeline: [{ time: 0, do: "ignite", target: "first" }],
});
const CAMPERS = scenario("campers", { duration: 1, entities: [{ prefab: "player", grid: [150, 150], spacing: 30 }] });

test.each([
  [512, ["run", typed("until"), "--until", "10000 days"], "720,000,005 values; the limit is 250,000,000"],
  [512, ["run", typed("million-trees")], "the limit is 536,870 in Node's heap of 512 MB"],
  [512, ["trials", typed("million-trees")], "the limit is 268,435 in Node's heap of 512 MB"],
  [512, ["run", PILE], "10,001 burnable things within its reach; the limit is 4,000"],
  [512, ["trials", PILE, "--workers", "1"], "10,001 burnable things within its reach; the limit is 4,000"],
  [48, ["run", CAMPERS], "more memory than the limit, which is Node's heap of 48 MB"],
])("in %d MB, %j is refused", async (megabytes, args, words) => {
  expect(await inHeap(megabytes, ...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test("a long CSV is streamed", async () => {
  const { status, stdout } = await inHeap(32, "run", typed("many-samples"), "--until", "33000", "--csv");
  expect([status, stdout.slice(0, 18), stdout.slice(-10)]).toEqual([0, "tick,f.fuel\n0,180\n", "\n990000,0\n"]);
});

test("a large world is hashed and saved in little more room than it takes", async () => {
  const forest = scenario("forest", { duration: 1, entities: [{ prefab: "evergreen", grid: [200, 200], spacing: 4 }] });
  expect(await inHeap(64, "run", forest, "--json", "--save", "forest.save")).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(cli.path("forest.save"), "utf8")).entities).toHaveLength(40_001);
  expect((await inHeap(32, "run", "--resume", "forest.save")).stderr).toContain("bytes of a snapshot are too many");
});

test("a long run's chart keeps a spike of one sample", async () => {
  const spike = scenario("spike", {
    duration: 5000,
    sampleEvery: 0.01,
    entities: [{ id: "f", prefab: "firepit" }],
    timeline: [1, 0].map((percent, i) => ({ time: 2530 + i / 30, do: "setFuel", target: "f", percent })),
    watch: ["f.fuel"],
  });
  expect((await cli.run("run", spike)).stdout).toMatch(/360 │ {30}█\n/);
});

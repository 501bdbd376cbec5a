// What a release of version 1 stored must open, whole, in every later release. The room file has its test with the server.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeShare, readScenario, runScenario, World } from "../../src/index.js";
import { commandLine } from "../support/cli.js";

const cli = commandLine();
const stored = (name) => readFileSync(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8");
const scenario = readScenario(stored("scenario.yaml"));

const lastOf = (samples) => Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, values.at(-1)]));
const ENDING = {
  tick: 1800,
  "pit2.fuel": 212,
  "p.health": expect.closeTo(86.2083, 3),
  "p.hunger": 120.625,
  "gnaw.hangriness": expect.closeTo(5991.372, 3),
  "chest.tag:burnt": false,
  "world.burnt": 2,
  "world.count:charcoal": 1,
};

test("a scenario runs as it did", () => {
  const { samples, steps } = runScenario(scenario);
  expect([lastOf(samples), steps.filter(({ refusal }) => refusal)]).toEqual([ENDING, []]);
});

test("a share link gives the same scenario", () => {
  expect(decodeShare(stored("share-link.txt").trim())).toEqual(scenario);
});

test("a snapshot carries on as it did, with a snowball in the air", () => {
  const world = World.restore(JSON.parse(stored("snapshot.json")));
  expect([world.tick, world.count("snowball")]).toEqual([585, 1]);
  expect(lastOf(runScenario(scenario, { world }).samples)).toEqual(ENDING);
});

test("the command resumes that snapshot with the scenario that is in it", async () => {
  const { samples } = await cli.json("run", "--resume", cli.write("run.json", stored("snapshot.json")));
  expect(lastOf(samples)).toEqual(ENDING);
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";

const files = ["test/reference/scenarios", "test/reference/trials", "bench/scenarios"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".json") && !name.endsWith(".expected.json"))
    .map((name) => `${folder}/${name}`),
);

test.each(files)("%s reads with nothing changed, and is then a valid input", (file) => {
  const scenario = readScenario(readFileSync(file), { file });
  expect(scenario).toMatchObject(JSON.parse(readFileSync(file, "utf8")));
  expect(checkScenario(scenario)).toStrictEqual(scenario);
});

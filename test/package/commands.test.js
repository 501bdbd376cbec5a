import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const folder = new URL("../../dist/cli/", import.meta.url);
const textOf = (file) => readFileSync(new URL(file, folder), "utf8");

/** A file of the bundle, and all that it loads before it runs. */
function loadedBy(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, next] of textOf(file).matchAll(/(?:from|import) ?"\.\/([^"]+)"/g)) loadedBy(next, found);
  return found;
}
const codeLoadedBy = (file) => [...loadedBy(file)].map(textOf).join("\n");

const MARKS = { engine: "takeFuelItem", reader: "ZodError", commander: "CommanderError" };
const partsOf = (file) => Object.keys(MARKS).filter((part) => codeLoadedBy(file).includes(MARKS[part]));

test("the entry, a worker and a command each load only what they need", () => {
  const run = readdirSync(folder).find((file) => file.startsWith("run-") && textOf(file).includes("addRunCommand"));
  expect(partsOf("main.js")).toEqual(["commander"]);
  expect(partsOf("worker.js")).toEqual(["engine"]);
  expect(partsOf(run)).toEqual(["engine", "reader", "commander"]);
});

test("the bundle carries the licences of what is in it, and holds none of the optional peers", () => {
  const { dependencies } = JSON.parse(textOf("../../package.json"));
  const bundled = [...textOf("licenses.md").matchAll(/^## (\S+) - /gm)].map(([, name]) => name);
  expect(bundled).toContain("zod");
  expect(bundled.filter((name) => !(name in dependencies))).toEqual([]);
});

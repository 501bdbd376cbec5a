import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as emberwatch from "../../src/index.js";

const page = readFileSync(new URL("../../docs/reference/names.md", import.meta.url), "utf8");

/** A row's last cell reads "`Class.first`, `.second`, …". */
const members = page.split("\n").flatMap((row) => {
  let owner;
  return [...(row.split("|")[2] ?? "").matchAll(/`([A-Z]\w+)?\.(\w+)`/g)].map(([, named, member]) => {
    owner = named ?? owner;
    return [owner, member];
  });
});

test("every name that the page gives exists", () => {
  const types = { ...emberwatch };
  const world = new emberwatch.World();
  expect(members.length).toBeGreaterThan(150);
  expect(members.filter(([owner, member]) => !(member in world.spawn().add(types[owner])))).toEqual([]);
});

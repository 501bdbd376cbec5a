import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const SOURCE = new URL("../../src/", import.meta.url);
const PRIVATE_KEYWORD = /(^|[(,]|\*\/)\s*private [\w*[]/;

test("members are hidden by #private or @internal, never by the private keyword", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const uses = files.flatMap((file) =>
    readFileSync(new URL(file, SOURCE), "utf8")
      .split("\n")
      .flatMap((line, index) => (PRIVATE_KEYWORD.test(line) ? [`src/${file}:${index + 1}`] : [])),
  );
  expect(files).toContain("index.ts");
  expect(uses).toEqual([]);
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { programFolder } from "../support/typescript.js";

test("a game that imports World and Fueled gets no Node module, parser or Pixi, in at most 80 kB gzipped", async () => {
  const root = programFolder("bundle");
  const input = join(root, "game.js");
  writeFileSync(
    input,
    'import { Fueled, World } from "emberwatch"; console.log(new World().spawn("campfire").get(Fueled));',
  );
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input } },
  });
  const [{ code, modules }] = output;
  const bundled = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  const packages = new Set(bundled.flatMap((id) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []));

  expect(output).toHaveLength(1);
  expect([...packages].sort()).toEqual(["@noble/hashes", "fastest-levenshtein"]);
  expect(bundled.filter((id) => /browser-external|^node:|dist\/(scenario|saves|analysis)/.test(id))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThanOrEqual(80_000);
});

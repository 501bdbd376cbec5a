import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { programFolder } from "../support/typescript.js";

async function bundle(source) {
  const root = programFolder("bundle");
  const input = join(root, "game.js");
  writeFileSync(input, source);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input } },
  });
  expect(output).toHaveLength(1);
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  const packages = new Set(files.flatMap((id) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []));
  return { files, packages: [...packages].sort(), gzipped: gzipSync(code).length };
}

test.each([
  ["emberwatch/core", 30_000, ["leven"]],
  ["emberwatch", 80_000, ["@noble/hashes", "leven"]],
])("a page that spawns a campfire from %s ships at most %d bytes gzipped", async (entry, most, needed) => {
  const { files, packages, gzipped } = await bundle(
    `import { Fueled, World } from "${entry}"; console.log(new World().spawn("campfire").get(Fueled));`,
  );
  expect(packages).toEqual(needed);
  expect(files.filter((id) => /browser-external|^node:|dist\/(scenario|saves|analysis)/.test(id))).toEqual([]);
  expect(gzipped).toBeLessThanOrEqual(most);
});

test("all of emberwatch/core holds no catalog, calendar, scenario, save or analysis", async () => {
  const { files } = await bundle('import * as core from "emberwatch/core"; console.log(core);');
  expect(files.filter((id) => /dist\/(scenario|saves|base|analysis|catalog\/generated|weather\/sky)/.test(id))).toEqual(
    [],
  );
});

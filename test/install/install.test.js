// Installs the package outside the checkout, as a user would. The git install gets the last commit.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CONTAINERS, rows, saveTable } from "../saves/write-save.js";
import { whileServing } from "../support/cli.js";

const checkout = new URL("../..", import.meta.url);
const inCheckout = (path) => fileURLToPath(new URL(path, checkout));
const scratch = mkdtempSync(join(tmpdir(), "emberwatch-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without what `npm run` has put there about this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);
const shell = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

const PROGRAM = `
import { readScenario, runTrials, World } from "emberwatch";
import * as core from "emberwatch/core";
import { threadPool } from "emberwatch/node";
import type { OverlayView } from "emberwatch/render";

export type View = OverlayView;
const world = new World();
const fire = world.spawn("campfire");
// @ts-expect-error: the types must be real, not any.
fire.on("onfueldsectionchange", () => {});
world.advance(10);
const pool = threadPool(1);
const { trials } = await runTrials(readScenario("duration: 1"), { trials: 3, pool });
await pool.close();
console.log(fire.get(core.Fueled).currentFuel, trials);
`;

function bytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0);
}

const SOURCES = {
  tarball: () =>
    join(
      scratch,
      shell(`npm pack --silent --pack-destination "${scratch}"`, inCheckout(".")).trim().split("\n").at(-1),
    ),
  git: () => `git+${checkout.href}`,
};

describe.each(Object.keys(SOURCES))("installed from %s", (source) => {
  const folder = join(scratch, source);
  const here = (command) => shell(command, folder);
  const bin = join(folder, "node_modules/.bin/emberwatch");

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    here(`npm install "${SOURCES[source]()}"`);
  });

  test("it takes under 20 MB", () => {
    expect(bytesIn(join(folder, "node_modules"))).toBeLessThan(20e6);
  });

  test("the library and its types work", () => {
    writeFileSync(join(folder, "game.ts"), PROGRAM);
    here(`node "${inCheckout("node_modules/typescript/bin/tsc")}" --strict --module nodenext --target es2022 game.ts`);
    expect(here("node game.js")).toBe("125 3\n");
  });

  test("run, trials and risk work", () => {
    writeFileSync(join(folder, "save"), CONTAINERS.blocks(saveTable({ treasurechest: rows([0, 0], [4, 3], 2) })));
    expect(here(`"${bin}" run rainy-night`)).toContain("fire goes out");
    expect(JSON.parse(here(`"${bin}" trials forest-fire --trials 5 --json`)).trials).toBe(5);
    expect(here(`"${bin}" risk save --trials 10`)).toMatch(/wildfire/i);
  });

  test("an example that is printed here points to the installed schema", () => {
    const [, path] = /\$schema=(\S+)/.exec(here(`"${bin}" examples rainy-night`));
    expect(JSON.parse(readFileSync(join(folder, path), "utf8")).properties).toHaveProperty("timeline");
  });

  test("play serves the page", async () => {
    await whileServing([bin, "play"], folder, async (url) => {
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
      expect((await fetch(new URL(script, url))).ok).toBe(true);
    });
  });

  test("serve names the command that adds its peers, and then works", async () => {
    here(/npm install .*/.exec(here(`"${bin}" serve --port 0 2>&1 || true`))[0]);
    await whileServing([bin, "serve"], folder, async (url) => {
      expect((await fetch(new URL("/healthz", url))).ok).toBe(true);
    });
  });
});

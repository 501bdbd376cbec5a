import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "../support/browser.js";
import { finalHash } from "./final-hash.js";

const FOLDERS = [
  "../../examples/",
  "../reference/scenarios/",
  "../reference/trials/",
  "../reference/year/scenarios/",
  "../reference/year/trials/",
];

test("every example and measured scenario ends on the same hash in Chromium as in Node", async () => {
  const sources = FOLDERS.map((folder) => new URL(folder, import.meta.url)).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /(?<!\.expected)\.(yaml|json)$/.test(name))
      .map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
  );
  const entry = fileURLToPath(new URL("final-hash.js", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, lib: { entry, name: "engine", formats: ["iife"] } },
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, errors } = await openPage(browser, "about:blank");
  await page.addScriptTag({ content: output[0].code });

  const inChromium = await page.evaluate((all) => all.map(([name, text]) => [name, engine.finalHash(text)]), sources);
  expect(inChromium).toEqual(sources.map(([name, text]) => [name, finalHash(text)]));
  expect(new Set(inChromium.map(([, hash]) => hash)).size).toBeGreaterThan(50);
  expect(errors).toEqual([]);
});

// How soon the page shows a first figure, and a what-if's difference, and how long its link is.
// Usage: node bench/page.js [SAVE...]
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { launchBrowser, openPage } from "../test/support/browser.js";
import { median } from "./support.js";

const PAGE = new URL("../dist/web/emberwatch.html", import.meta.url).href;
const RUNS = 3;
/** In milliseconds: the least time in which anyone finds a file. */
const AT_THE_DOOR = 2000;
const PATIENCE = 600_000;

/** Seconds by the page's own clock, from an event to the first frame in which each selector matches. */
async function timed(page, event, selectors, act) {
  await page.evaluate(
    ([event, selectors]) => {
      const frame = () => new Promise(requestAnimationFrame);
      window.timing = new Promise((resolve) => addEventListener(event, resolve, { capture: true, once: true })).then(
        async () => {
          const [began, times] = [performance.now(), []];
          for (const selector of selectors) {
            do await frame();
            while (!document.querySelector(selector));
            times.push((performance.now() - began) / 1000);
          }
          return times;
        },
      );
    },
    [event, selectors],
  );
  await act();
  return page.evaluate(() => window.timing);
}

/** In characters, from the `#` on. */
async function linkLength(page) {
  await page.evaluate(() =>
    Object.assign(navigator.clipboard, { writeText: (link) => Object.assign(window, { link }) }),
  );
  await page.getByRole("button", { name: "Build card" }).click();
  await page.getByRole("button", { name: /^Copy .*link/ }).click();
  return page.evaluate(() => new URL(window.link).hash.length);
}

/** The what-if removes the structure most at risk, once ten years are played and while the workers are still busy. */
async function visit(browser, save) {
  const { page, errors } = await openPage(browser, PAGE, { viewport: { width: 1360, height: 800 } });
  page.setDefaultTimeout(PATIENCE);
  const input = page.locator("[type=file]:not([webkitdirectory])");
  await input.waitFor({ state: "attached" });
  await page.waitForTimeout(AT_THE_DOOR);
  const [map, figure] = await timed(page, "change", [".map", ".headlines"], () => input.setInputFiles(save));
  await page.getByText(/played \d\d+ times/).waitFor();
  await page.locator(".at-risk button").first().click();
  const [difference] = await timed(page, "keydown", [".what-if[data-known]"], () => page.keyboard.press("Delete"));
  await page.keyboard.press("Control+z");
  const link = await linkLength(page);
  await page.close();
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return { map, "first figure": figure, "first difference": difference, link };
}

const saves =
  process.argv.length > 2
    ? process.argv.slice(2).map((path) => resolve(path))
    : [fileURLToPath(new URL("../examples/homestead.yaml", import.meta.url))];
const browser = await launchBrowser();
try {
  const rows = {};
  for (const save of saves) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await visit(browser, save));
    rows[basename(save)] = Object.fromEntries(
      Object.keys(runs[0]).map((key) => [key, +median(runs.map((run) => run[key])).toFixed(1)]),
    );
  }
  console.log(
    `Seconds, the median of ${RUNS} runs. The targets are 3 for the first figure and 2 for the first difference.`,
  );
  console.table(rows);
} finally {
  await browser.close();
}

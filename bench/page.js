// How soon the page shows a first figure, and a what-if's difference. Usage: node bench/page.js [SAVE...]
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { launchBrowser, openPage } from "../test/support/browser.js";
import { median } from "./support.js";

const PAGE = new URL("../dist/web/emberwatch.html", import.meta.url).href;
const RUNS = 3;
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

/** The what-if is asked as soon as there is a fix to tick, while the search for more is still going. */
async function visit(browser, save) {
  const { page, errors } = await openPage(browser, PAGE, { viewport: { width: 1360, height: 800 } });
  page.setDefaultTimeout(PATIENCE);
  const [map, figure, verdict] = await timed(page, "change", [".map", ".headlines", ".outlook[aria-busy=false]"], () =>
    page.locator("[type=file]:not([webkitdirectory])").setInputFiles(save),
  );
  await page.locator(".fixes, .answer:not(:has([aria-busy=true]))").first().waitFor();
  const fix = page.getByRole("checkbox").first();
  const [difference, sharp] = await timed(
    page,
    "change",
    [".what-if[data-known]", ".what-if[aria-busy=false]"],
    async () => ((await fix.count()) > 0 ? fix.check() : page.getByLabel("Players at home").press("ArrowRight")),
  );
  await page.close();
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return {
    map,
    "first figure": figure,
    "final verdict": verdict,
    "first difference": difference,
    "final difference": sharp,
  };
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

// Takes the docs' pictures: the check of the bundled base, and the sandbox as it opens. Usage: npm run screenshot
import { fileURLToPath } from "node:url";
import { launchBrowser, openPage } from "../test/support/browser.js";

const PAGE = new URL("../dist/web/emberwatch.html", import.meta.url).href;

const POSES = {
  async check(page) {
    await page.getByRole("button", { name: "Try a sample base" }).click();
    const settled = () => page.locator(".answer:has(.fixes):not(:has([aria-busy=true]))").waitFor();
    await settled();
    await page.getByRole("checkbox").first().check();
    await page.getByRole("checkbox").first().blur();
    await page.mouse.move(0, 0);
    await settled();
  },
  // A few seconds in, the smoke has risen and the view has settled on the player.
  sandbox: (page) => page.getByText(/^0:(0[3-9]|[1-5]\d)$/).waitFor(),
};

const asked = process.argv.slice(2);
const browser = await launchBrowser();
try {
  for (const name of asked.length > 0 ? asked : Object.keys(POSES)) {
    const { page, errors } = await openPage(browser, `${PAGE}?${name}`, { viewport: { width: 1360, height: 800 } });
    page.setDefaultTimeout(600_000);
    await POSES[name](page);
    if (errors.length > 0) throw new Error(errors.join("\n"));
    const path = fileURLToPath(new URL(`../docs/${name}.jpg`, import.meta.url));
    await page.screenshot({ path, quality: 88 });
    await page.close();
    console.log(path);
  }
} finally {
  await browser.close();
}

// Takes the README's picture of the sandbox as it opens. Usage: npm run screenshot
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchBrowser, openPage } from "../test/support/browser.js";

const path = fileURLToPath(new URL("../docs/sandbox.jpg", import.meta.url));
const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
const browser = await launchBrowser();
try {
  const { page, errors } = await openPage(browser, server.resolvedUrls.local[0], {
    viewport: { width: 1360, height: 800 },
  });
  // A few seconds in, the smoke has risen and the view has settled on the player.
  await page.getByText(/^0:(0[3-9]|[1-5]\d)$/).waitFor();
  if (errors.length > 0) throw new Error(errors.join("\n"));
  await page.screenshot({ path, quality: 88 });
  console.log(path);
} finally {
  await browser.close();
  await server.close();
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { launchBrowser, openPage } from "../support/browser.js";

/** Builds the page in a folder, serves it on loopback and starts a browser. `open` loads it afresh. */
export async function servePage(folder = new URL("harness", import.meta.url)) {
  const outDir = mkdtempSync(join(tmpdir(), "emberwatch-page-"));
  const config = {
    root: fileURLToPath(folder),
    configFile: false,
    logLevel: "error",
    build: { outDir, minify: false },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const browser = await launchBrowser();
  return {
    open: (options) =>
      openPage(browser, server.resolvedUrls.local[0], { viewport: { width: 640, height: 400 }, ...options }),
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

/** The average colour of a square of the screen, as the person sees it. */
export async function colourAt(page, { x, y }, size = 12) {
  const clip = { x: x - size / 2, y: y - size / 2, width: size, height: size };
  const png = await page.screenshot({ clip });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const mean = (channel) =>
        data.reduce((sum, value, at) => sum + (at % 4 === channel ? value : 0), 0) / (data.length / 4);
      const [red, green, blue] = [0, 1, 2].map(mean);
      return { red, green, blue, light: (red + green + blue) / 3 };
    },
    [...png],
  );
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";
import { encodeShare } from "../../src/scenario/share-link.js";
import { launchBrowser, openPage } from "../support/browser.js";

export const CLI = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const PATIENCE = 60_000;

/** Starts `emberwatch play` on a free port. */
export async function play(...args) {
  const child = spawn(process.execPath, [CLI, "play", ...args, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await once(child.stdout, "data");
  return { url: /http:\S+/.exec(said)[0], stop: () => child.kill() };
}

export const linkOf = (scenario) => `#${encodeShare(checkScenario({ duration: 60, ...scenario }))}`;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE, interval: 100 });

/**
 * Gives a test file a server and a browser. The function that it returns opens the page for one test, which
 * then fails on any console error or outside request.
 */
export function sandboxOpener() {
  let server;
  let browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([play(), launchBrowser()]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });

  return async (address = "", options = {}) => {
    const url = new URL(address, server.url);
    const { page, errors } = await openPage(browser, "about:blank", {
      viewport: { width: 900, height: 620 },
      ...options,
    });
    page.setDefaultTimeout(PATIENCE);
    page.on("request", (request) => {
      if (!/^(data|blob):/.test(request.url()) && !request.url().startsWith(url.origin)) errors.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url.href);
    return personAt(page);
  };
}

function personAt(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const settled = () => page.locator("[aria-label=Time][aria-busy=false]").waitFor();
  return {
    page,
    button,
    press: (name) => button(name).click(),
    sees: (text) => page.getByText(text).first().waitFor(),
    chooseFile: (name, bytes) =>
      page
        .locator("[type=file]")
        .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) }),
    async scrubTo(tick) {
      await page.getByLabel("Scrubber").fill(String(tick));
      await settled();
    },
    /** Opens Share, which pauses, and reads it. */
    async moment() {
      if (!(await page.getByRole("heading", { name: "Share" }).isVisible())) await button("Share").click();
      const hash = await page.getByLabel("State hash").textContent();
      return { hash, tick: Number(await page.getByLabel("Scrubber").inputValue()) };
    },
  };
}

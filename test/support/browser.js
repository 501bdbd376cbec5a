import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright-core";

const MODULES = fileURLToPath(new URL("../../node_modules/", import.meta.url));
const ARCHIVES = join(MODULES, "@sparticuz/chromium/bin");
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const APPLICATIONS = ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"];
/** WebGL in software, but not 2D canvases, which are much faster on the CPU than on an emulated GPU. */
const ARGS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-accelerated-2d-canvas"];

function installedChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [...folders.flatMap((folder) => COMMANDS.map((name) => join(folder, name))), ...APPLICATIONS].find(existsSync);
}

/** Unpacks beside `folder` and then renames, so that test files running at once never see half a browser. */
function unpack(folder) {
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  const read = (name) => brotliDecompressSync(readFileSync(join(ARCHIVES, name)));
  try {
    writeFileSync(join(staging, "chromium"), read("chromium.br"), { mode: 0o755 });
    for (const name of ["al2023", "fonts", "swiftshader"]) {
      execFileSync("tar", ["-xf", "-", "-C", staging], { input: read(`${name}.tar.br`) });
    }
    writeFileSync(
      join(staging, "fonts.conf"),
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
    renameSync(staging, folder);
  } catch (error) {
    rmSync(staging, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

function packagedChromium() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No Chromium found. Set EMBERWATCH_CHROMIUM to the path of Chrome or Chromium.");
  }
  const folder = join(MODULES, ".cache", `chromium-${statSync(join(ARCHIVES, "chromium.br")).size}`);
  if (!existsSync(folder)) unpack(folder);
  const libraries = [join(folder, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return {
    executablePath: join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: folder },
  };
}

/** Starts the Chromium named by `EMBERWATCH_CHROMIUM`, else one that is installed, else @sparticuz/chromium's. */
export function launchBrowser({ args = [] } = {}) {
  const executablePath = process.env.EMBERWATCH_CHROMIUM || installedChromium();
  return chromium.launch({ ...(executablePath ? { executablePath } : packagedChromium()), args: [...ARGS, ...args] });
}

/**
 * Opens `url` in a fresh context; `options` are Playwright's context options.
 * `errors` collects the page's console errors and uncaught exceptions as they happen.
 */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 1000, height: 640 }, ...options });
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  await page.goto(url);
  return { page, errors };
}

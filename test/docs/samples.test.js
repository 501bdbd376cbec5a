import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { readScenario, runScenario } from "../../src/index.js";
import { servePage } from "../render/serve.js";
import { CONTAINERS, rows, SESSION, saveTable } from "../saves/write-save.js";
import { commandLine, MAIN, whileServing } from "../support/cli.js";
import { compile, programFolder } from "../support/typescript.js";

const root = new URL("../../", import.meta.url);
const pages = [
  "README.md",
  ...readdirSync(new URL("docs", root), { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file.replaceAll(sep, "/")}`),
];
const textOf = (page) => readFileSync(new URL(page, root), "utf8");

const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code], index) => ({
    name: `${basename(page, ".md")}-${index + 1}`,
    language,
    code,
  })),
);
const SAVE = CONTAINERS.blocks(
  saveTable({ treasurechest: rows([0, 0], [4, 3], 2), beebox: rows([-90, 0], [3, 1], 3) }),
);

const written = (language) => samples.filter((sample) => sample.language === language);

test("every sample is in a language that is run here, or is output or another program's configuration", () => {
  expect(samples.filter(({ language }) => !["ts", "yaml", "sh", "text", "nginx"].includes(language))).toEqual([]);
});

describe("TypeScript", () => {
  const folder = programFolder("docs");
  const forPages = ({ code }) => /emberwatch\/render|pixi\.js/.test(code);
  let complaints;

  beforeAll(() => {
    complaints = compile(folder, Object.fromEntries(written("ts").map(({ name, code }) => [name, code])));
  });

  test("compiles against the built package", () => {
    expect(complaints).toEqual([]);
  });

  test.each(written("ts").filter((sample) => !forPages(sample)))(
    "$name prints what it says",
    async ({ name, code }) => {
      const { stdout, stderr } = await promisify(execFile)(process.execPath, [`${name}.js`], { cwd: folder });
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
      expect(stderr).toBe("");
      if (promised.length > 0) expect(stdout.trimEnd().split("\n")).toEqual(promised);
    },
  );

  test("runs in a page, if it is for one", async () => {
    // Each has a tag of its own: imported, it would be dropped as a part of the package that has no side effects.
    const scripts = written("ts")
      .filter(forPages)
      .map(({ name }) => `<script type="module" src="./${name}.js"></script>`);
    const last = `<script type="module">document.title = "ran ${scripts.length}";</script>`;
    writeFileSync(
      join(folder, "index.html"),
      `<link rel="icon" href="data:,"><div id="game"></div>${scripts.join("")}${last}`,
    );
    const served = await servePage(pathToFileURL(folder));
    const { page, errors } = await served.open();
    // The Pixi sample adds its canvas once it is running.
    const title = await page
      .waitForSelector("body > canvas")
      .then(() => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))))
      .then(() => page.title())
      .finally(served.close);
    expect([errors, title]).toEqual([[], expect.stringMatching(/^ran [1-9]/)]);
  });
});

test.each(written("yaml"))("the scenario $name runs with no step skipped", ({ code }) => {
  expect(runScenario(readScenario(code)).steps.filter(({ refusal }) => refusal)).toEqual([]);
});

/** The samples show that a command takes its arguments, which needs few of the runs that it would make. */
const BRIEF = {
  check: ["--trials", "2", "--days", "2"],
  risk: ["--trials", "4"],
  plan: ["--trials", "4"],
  trials: ["--trials", "10"],
};

describe("shell commands", () => {
  const cli = commandLine();
  const { scripts } = JSON.parse(textOf("package.json"));

  async function run(line) {
    const [, words, output] = /^(?:npx )?emberwatch ([^>]*?)(?: > (\S+))?$/.exec(line) ?? [];
    const args = words?.split(" ");
    if (!args) {
      // Installing and building are the job of CI itself; here the script only has to exist.
      expect(scripts).toHaveProperty([/^npm (?:run )?(\S+)/.exec(line)?.[1] ?? line]);
    } else if (args.includes("--redis")) {
      // The cluster test runs these against a real Redis.
      const { stdout } = await cli.run(args[0], "--help");
      for (const flag of args.filter((arg) => arg.startsWith("--"))) expect(stdout).toContain(flag);
    } else if (args[0] === "play" || args[0] === "serve") {
      const onLoopback = args[0] === "serve" ? ["--host", "127.0.0.1"] : [];
      const served = async (url) => (await fetch(url)).ok;
      expect(await whileServing([MAIN, ...args, ...onLoopback], cli.path("."), served), line).toBe(true);
    } else {
      const { status, stdout, stderr } = await cli.run(...args, ...(BRIEF[args[0]] ?? []));
      expect(status, `${line}\n${stderr}`).toBe(0);
      if (output) cli.write(output, stdout);
    }
  }

  beforeAll(async () => {
    const game = process.platform === "linux" ? ".klei" : "Documents/Klei";
    const session = `${game}/DoNotStarveTogether/Cluster_1/Master/${SESSION}`;
    mkdirSync(cli.path(session), { recursive: true });
    cli.write(`${session}/0000000001`, SAVE);
    await run("emberwatch examples winter-night > camp.yaml");
  });

  test.each(written("sh"))("$name works", async ({ code }) => {
    for (const line of code.trim().split("\n")) await run(line.replace(/\s+#.*/, ""));
  });
});

test("every link between the docs leads somewhere", () => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!http)([^)]+)\)/g)].flatMap(([, link]) => {
      const target = new URL(link, new URL(page, root));
      const found =
        existsSync(target) && (!target.hash || anchorsOf(readFileSync(target, "utf8")).includes(target.hash.slice(1)));
      return found ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

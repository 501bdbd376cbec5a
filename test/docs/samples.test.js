import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { readScenario, runScenario } from "../../src/index.js";
import { servePage } from "../render/serve.js";
import { CONTAINERS, rows, saveTable } from "../saves/write-save.js";
import { commandLine, MAIN, whileServing } from "../support/cli.js";
import { compile, programFolder } from "../support/typescript.js";

const root = new URL("../../", import.meta.url);
const pages = [
  "README.md",
  ...readdirSync(new URL("docs", root))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(new URL(page, root), "utf8");

const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code], index) => ({
    name: `${page.replace(/^docs\/|\.md$/g, "")}-${index + 1}`,
    language,
    code,
  })),
);
const written = (language) => samples.filter((sample) => sample.language === language);

test("every sample is in a language that is run here, or is output or another program's configuration", () => {
  expect(samples.filter(({ language }) => !["ts", "yaml", "sh", "text", "nginx"].includes(language))).toEqual([]);
});

describe("TypeScript", () => {
  const folder = programFolder("docs");
  const forPages = ({ code }) => code.includes("emberwatch/render");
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
      writeFileSync(join(folder, "world.sav"), SAVE);
      const { stdout, stderr } = await promisify(execFile)(process.execPath, [`${name}.js`], { cwd: folder });
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
      expect(stderr).toBe("");
      if (promised.length > 0) expect(stdout.trimEnd().split("\n")).toEqual(promised);
    },
  );

  test("runs in a page, if it is for one", async () => {
    const scripts = written("ts")
      .filter(forPages)
      .map(({ name }) => `import "./${name}.js";`);
    const script = `${scripts.join("")} document.title = "ran ${scripts.length}";`;
    writeFileSync(
      join(folder, "index.html"),
      `<link rel="icon" href="data:,"><div id="game"></div><script type="module">${script}</script>`,
    );
    const served = await servePage(pathToFileURL(folder));
    const { page, errors } = await served.open();
    const title = await page.title().finally(served.close);
    expect([errors, title]).toEqual([[], expect.stringMatching(/^ran [1-9]/)]);
  });
});

test.each(written("yaml"))("the scenario $name runs with no step skipped", ({ code }) => {
  expect(runScenario(readScenario(code)).steps.filter(({ refusal }) => refusal)).toEqual([]);
});

const SAVE = CONTAINERS.blocks(
  saveTable({ treasurechest: rows([0, 0], [4, 3], 2), beebox: rows([-90, 0], [3, 1], 3) }),
);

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

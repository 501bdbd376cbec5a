import { mkdirSync, readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { roughly } from "../../../src/report/answers/check/verdict.js";
import { percent } from "../../../src/report/format.js";
import { asHtml } from "../../../src/report/html/draw.js";
import { section } from "../../../src/report/report.js";
import { CONTAINERS, item, rows, SECRETS, SESSION, SKY, saveTable } from "../../saves/write-save.js";
import { launchBrowser, openPage } from "../../support/browser.js";
import { commandLine } from "../../support/cli.js";
import { eventually, play } from "../sandbox.js";

const ASKED = "?check&days=6&trials=6&seed=3";
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
const SAVE = saveTable(
  {
    treasurechest: rows([0, 0], [3, 2], 2, { container: { items: [item("log", 12)] } }),
    firesuppressor: [{ x: 2, z: 9, data: { fueled: { fuel: 0 }, machine: { ison: false } } }],
    beebox: rows([-90, 0], [3, 1], 3),
  },
  { sky: SKY, overrides: { wildfires: "always" } },
);

const cli = commandLine();
let browser;
let server;
let expected;

beforeAll(async () => {
  mkdirSync(cli.path(`Cluster_1/Master/${SESSION}`), { recursive: true });
  cli.write(`Cluster_1/Master/${SESSION}/0000000007`, CONTAINERS.blocks(SAVE));
  cli.write("Master.zip", CONTAINERS.zip(SAVE));
  [browser, server, expected] = await Promise.all([
    // The page must do without WebGL.
    launchBrowser({ args: ["--disable-3d-apis"] }),
    play(),
    cli.json("check", "Cluster_1", "--days", "6", "--trials", "6", "--seed", "3", "--workers", "1"),
    cli.run("page", "--out", "page.html"),
  ]);
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

const onDisk = () => pathToFileURL(cli.path("page.html")).href;

/** Opens the page for one test, which then fails on any console error or outside request. */
async function open(url, options) {
  const { page, errors } = await openPage(browser, "about:blank", { reducedMotion: "reduce", ...options });
  const own = url.startsWith("file:") ? onDisk() : server.url;
  page.on(
    "request",
    (request) => /^(data|blob):/.test(request.url()) || request.url().startsWith(own) || errors.push(request.url()),
  );
  page.setDefaultTimeout(40_000);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  const button = (name) => page.getByRole("button", { name, exact: true });
  return {
    page,
    press: (name) => button(name).click(),
    sees: (text) => page.getByText(text).first().waitFor(),
    /** The figures, once all the work is done. */
    async figures() {
      await page.locator(".answer:has(.headlines):not(:has([aria-busy=true]))").waitFor();
      return page.locator(".headlines b").allTextContents();
    },
    async choose(name, path) {
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        page.getByRole("button", { name }).click(),
      ]);
      await chooser.setFiles(cli.path(path));
    },
    async drop(path) {
      const devtools = await page.context().newCDPSession(page);
      const data = { items: [], files: [cli.path(path)], dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"]) {
        await devtools.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
      }
    },
    async saved(name) {
      const [download] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return readFileSync(await download.path());
    },
    async isAccessible() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    },
  };
}

const figuresOf = ({ seriousFire, structuresLost, itemsLost }) => [
  percent(seriousFire.chance),
  roughly(structuresLost.mean),
  roughly(itemsLost.mean),
];

test("the single file is at most 3 MB, and is not written over a save", async () => {
  expect(statSync(cli.path("page.html")).size).toBeLessThanOrEqual(3e6);
  expect(await cli.run("page", "--out", "Master.zip")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("zip"),
  });
});

test.each([
  ["over HTTP", () => server.url, (person) => person.drop("Cluster_1")],
  ["from disk", onDisk, (person) => person.choose(/^Check my base/, "Cluster_1")],
])("%s, a folder leads to the figures of `check`, a what-if and the card", async (_how, address, bring) => {
  const person = await open(address() + ASKED);
  const { page, press, sees, figures, saved } = person;
  await sees("Nothing is uploaded");
  await bring(person);
  expect(expected.structuresLost.mean).toBeGreaterThan(1);
  expect(await figures()).toEqual(figuresOf(expected));
  expect(await page.getByRole("checkbox").count()).toBe(expected.fixes.length);

  await page.getByRole("checkbox").first().check();
  expect(await figures()).toEqual(figuresOf(expected.fixes[0]));
  expect(await page.getByLabel("What if").textContent()).toMatch(/^Saves [\d.]+ structures? \(.+ to .+\).*Log/);

  await press("Build card");
  const card = await saved("Save the card");
  expect([card.toString("latin1", 1, 4), card.readUInt32BE(16)]).toEqual(["PNG", 1080]);
  const report = String(await saved("Save the full report"));
  expect(report).toMatch(/your plan.*1\. Keep the flingomatic on.*Shopping list.*Almanac/s);
  const file = String(await saved("Save the base as a file"));
  for (const secret of SECRETS) expect(report + file).not.toContain(secret);

  await page.evaluate(() =>
    Object.assign(navigator.clipboard, { writeText: (link) => Object.assign(window, { link }) }),
  );
  await press("Copy link");
  const friend = await open(await page.evaluate(() => window.link));
  expect(await friend.figures()).toEqual(figuresOf(expected.fixes[0]));
});

test("by keyboard, a base can be looked into, changed and changed back, with no finding from axe", async () => {
  const { page, sees, figures, choose, drop, isAccessible } = await open(onDisk() + ASKED);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const enter = (name) => page.getByRole("button", { name }).first().press("Enter");
  await sees("Where is my world?");
  await isAccessible();
  await choose(/cloud zip/, "Master.zip");
  const before = await figures();

  await enter(/^Chest/);
  expect(await page.getByLabel("It holds").textContent()).toBe("Log ×12");
  await keys("Delete");
  await sees("Remove the Chest");
  await enter("Rod");
  await keys("Shift+ArrowLeft", "Shift+ArrowLeft", "Enter");
  await sees("Build a Lightning Rod");
  await enter("Rod");
  await keys("Enter");
  await sees("Something stands too near");
  await enter("Flooring");
  await keys("q", "Enter", "Escape");
  await sees("Lay 1 tile of Scaled Flooring");
  await page.getByLabel("Wildfires smothered").press("End");
  await sees("100% of wildfires smothered");
  expect(await figures()).not.toEqual(before);
  await isAccessible();
  await enter("Build card");
  await page.getByAltText(/1: Remove the Chest. 2: Build a Lightning Rod. 3: Lay 1 tile/).waitFor();
  await isAccessible();
  await keys("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await keys("Control+z", "Control+z", "Control+z", "Control+z");
  expect(await figures()).toEqual(before);

  cli.write("0000000009", CONTAINERS.blocks(SAVE).subarray(0, 900));
  const { stderr } = await cli.run("check", "0000000009");
  await drop("0000000009");
  await eventually(() => page.getByRole("alert").textContent()).toBe(stderr.trim());
  expect(await figures()).toEqual(before);
});

test("on a phone it fits, paints flooring, replays the bad year to the same loss, and opens another base", async () => {
  const { page, press, sees, figures, choose } = await open(server.url + ASKED, PHONE);
  const overflow = () => page.locator(".checker").evaluate((all) => all.scrollWidth - all.clientWidth);
  expect(await overflow()).toBe(0);
  await choose(/cloud zip/, "Master.zip");
  await figures();
  await press("Watch a bad year");
  await sees(/: fire 1 of/);
  for (const _fire of expected.badYear.fires) await page.getByLabel("Skip this fire").dispatchEvent("click");
  const lost = Object.values(expected.badYear.loss.structures).reduce((sum, count) => sum + count);
  await sees(`The year is over, with ${lost} structures lost`);

  await press("Stop watching");
  await press("Flooring");
  await page.getByRole("application").tap();
  await sees("Lay 1 tile of Scaled Flooring");
  expect(await overflow()).toBe(0);
  await press("Get the card");
  await press("Close");
  await page.getByLabel("Which base").selectOption("2");
  await sees(/^Base 2 on day/);
});

test("the door leads to the sample, and tells where saves are", async () => {
  const { page, press, sees } = await open(`${server.url}?trials=2&days=2`, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await press("Windows");
  await press("Copy the path for Windows");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    String.raw`%USERPROFILE%\Documents\Klei\DoNotStarveTogether`,
  );
  await page.getByRole("button", { name: "Try a sample base" }).click();
  await sees("The next 2 days, played 2 times");
});

test("a report's map is as the game shows it, and turns with no script", async () => {
  const ring = (mark, at) => ({ kind: "build", mark, at, radius: 1, label: "" });
  const rings = [ring("O", [0, 0]), ring("X", [9, 0]), ring("Z", [0, 9])];
  const things = [{ at: [9, 0], built: true, chance: 1, label: "Chest" }];
  const map = { kind: "map", things, rings, ground: [], darkest: 1 };
  const { page } = await open("about:blank", { javaScriptEnabled: false });
  await page.setContent(asHtml({ title: "Map", sections: [section("Map", [map])] }));
  async function sides() {
    const shapes = [...["O", "X", "Z"].map((mark) => `text:text-is("${mark}")`), "rect:has(title)"];
    const boxes = await Promise.all(shapes.map((shape) => page.locator(shape).boundingBox()));
    const [origin, ...others] = boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
    return others.map((middle) => middle.map((at, axis) => Math.sign(Math.trunc((at - origin[axis]) / 10)) + 0));
  }
  const [downLeft, downRight, down, right] = [
    [-1, 1],
    [1, 1],
    [0, 1],
    [1, 0],
  ];
  expect(await sides()).toEqual([downLeft, downRight, downLeft]);
  await page.getByLabel("0°", { exact: true }).check();
  expect(await sides()).toEqual([down, right, down]);
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, serveApart, until } from "../server/support.js";
import { launchBrowser, openPage } from "../support/browser.js";

/** The first player appears at (-3.5, 2), beside the log, and in reach of the fire. */
const CAMP = `
duration: 1 day
tuning: { play: { reach: 4.5 }, hearths: { firepit: { maxFuel: 3600 } }, hangriness: { max: 60000 } }
entities:
  - { prefab: firepit, fuel: 1000 }
  - { prefab: boards, at: [-6, 2] }
  - { prefab: log, at: [-4, 2] }
  - { id: gnaw, prefab: gnaw, at: [8, -6] }
timeline:
  - { time: 0, do: start, target: gnaw }
`;
const MARKUP = "<img src=x><b>Blue";
const SMALL = { viewport: { width: 720, height: 520 }, reducedMotion: "reduce" };

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const meter = (page, name) => page.getByRole("meter", { name }).evaluate(({ value }) => value);
const players = (page) => page.getByRole("list", { name: "Players" }).getByRole("listitem").allTextContents();

async function enter(page, name) {
  page.setDefaultTimeout(90_000);
  await page.getByLabel("Your name").fill(name);
  await page.keyboard.press("Enter");
  await page.getByLabel("The camp's link").waitFor();
}

test("two pages share a fire and a Gnaw, and one drops and returns", { timeout: 300_000 }, async () => {
  const data = scratchFolder();
  writeFileSync(join(data, "camp.yaml"), CAMP);
  const server = await serveApart(join(data, "camp.yaml"), "--data", data);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const { page: host, errors: hostErrors } = await openPage(browser, server.url, SMALL);
  await press(host, "Play together");
  await enter(host, "Red");
  const link = await host.getByLabel("The camp's link").inputValue();
  const { page: guest, errors: guestErrors } = await openPage(browser, link, SMALL);
  await enter(guest, MARKUP);
  await until(async () => expect(await players(host)).toEqual(["Red you, host", `${MARKUP} `]));
  expect(await guest.getByRole("button", { name: "Start" }).count()).toBe(0);
  await press(host, "Start");

  await press(host, "Pick up Log");
  await host.getByRole("button", { name: "Slot 1: Log" }).click();
  const fuel = await meter(guest, "Fire Pit fuel");
  await press(host, "Add Log");
  await until(async () => expect(await meter(guest, "Fire Pit fuel")).toBeGreaterThan(fuel));

  await press(host, "Pause");
  await guest.getByRole("heading", { name: "Paused" }).waitFor();
  await until(async () => {
    const [here, there] = await Promise.all([host, guest].map((page) => meter(page, /Hangriness/)));
    expect(here).toBeLessThan(1);
    expect(here).toBe(there);
  });
  await press(host, "Carry on");

  await press(host, "Pick up Boards");
  await host.getByRole("button", { name: "Slot 1: Boards" }).waitFor();
  await host.goto("about:blank");
  await until(async () => expect(await players(guest)).toEqual(["Red host, away", `${MARKUP} you`]));
  await host.goto(link);
  await host.getByRole("button", { name: "Slot 1: Boards" }).waitFor();
  await until(async () => expect(await players(guest)).toEqual(["Red host", `${MARKUP} you`]));
  expect([...hostErrors, ...guestErrors]).toEqual([]);
});

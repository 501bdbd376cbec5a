import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { CONTAINERS, rows, saveTable } from "../saves/write-save.js";
import { launchBrowser, openPage } from "../support/browser.js";
import { CLI, eventually, linkOf, play, sandboxOpener } from "./sandbox.js";

const open = sandboxOpener();

test("build a fire, feed it, rewind, download, reload, share and reopen", async () => {
  const { page, press, button, sees, scrubTo, moment } = await open(linkOf({}));
  const [fire, log, player] = [
    [330, 330],
    [500, 370],
    [200, 380],
  ];
  await press("Build");
  await page.mouse.click(...fire);
  await page.getByLabel("Search the catalog").fill("LOGS");
  await page.keyboard.press("Enter");
  await page.mouse.click(...log);
  await page.getByLabel("Search the catalog").fill("");
  await press("Player");
  await page.mouse.click(...player);
  const built = await moment();

  await press("Resume");
  await press("Play");
  await page.mouse.click(log[0], log[1] - 6);
  await button("Slot 1: Log").waitFor();
  await page.mouse.click(fire[0], fire[1] - 6);
  await button("Slot 1: empty").waitFor();
  await press("Inspect");
  await page.mouse.click(fire[0], fire[1] - 6);
  await sees("It takes 45 fuel");
  await sees(/goes out in \d/);
  await page.locator(".chart canvas").waitFor();
  const fed = await moment();

  await scrubTo(built.tick);
  expect(await moment()).toEqual(built);
  await scrubTo(fed.tick);
  expect(await moment()).toEqual(fed);
  expect(fed.hash).not.toBe(built.hash);

  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  const run = JSON.parse(execFileSync(process.execPath, [CLI, "run", await download.path(), "--json"]));
  expect(run.hash).toBe(fed.hash);

  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.reload();
  expect(await moment()).toEqual(fed);
  expect(await (await open(link)).moment()).toEqual(fed);
});

test("paint a row, drag, delete and undo; then ask the odds of a fire in it", async () => {
  const { page, press, sees, moment, button } = await open(`?t=1${linkOf({})}`);
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 2 });
    await page.mouse.up();
  };
  await press("Build");
  await press("Chest");
  await drag([150, 300], [500, 300]);
  const painted = await moment();

  await press("Inspect");
  await drag([150, 285], [150, 435]);
  await page.mouse.click(150, 435);
  await sees("It is empty");
  await page.keyboard.press("Delete");
  await sees("It is gone");
  await press("Undo");
  await page.keyboard.press("Control+z");
  expect(await moment()).toEqual(painted);

  await press("Ignite");
  await page.mouse.click(150, 285);
  await press("Odds");
  await press("10000");
  await press("Run the trials");
  await press("Cancel");
  await eventually(() => page.workers().length).toBe(0);
  await button("Clear and ask again").or(button("Run the trials")).waitFor();
  if (await button("Clear and ask again").isVisible()) await press("Clear and ask again");
  await press("50");
  await press("Run the trials");
  await sees(/on average: [\d.]+ .* of 4 things/);
  await sees("100% (93% to 100%)");
});

test("turn the view, look in a chest, start the calendar and charge a rod", async () => {
  const entities = [
    { prefab: "treasurechest", at: [0, 0], holds: [{ prefab: "goldnugget", stack: 7 }] },
    { prefab: "lightning_rod", at: [0, 6] },
  ];
  const { page, press, sees } = await open(`?t=1${linkOf({ entities })}`, { reducedMotion: "reduce" });
  await press("Turn left");
  await press("Recentre");
  const [chest, rod] = [
    [353, 340],
    [547, 320],
  ];
  // A click meets the picture as last drawn, which may be from before a turn.
  const inspect = (place) => page.mouse.click(...place).then(() => page.locator("body").textContent());
  await eventually(() => inspect(chest)).toContain("Gold Nugget ×7");
  await press("World");
  await page.getByLabel("Calendar").check();
  await press("summer");
  await sees("Day 1, summer");
  await page.keyboard.press("l");
  await page.mouse.click(200, 450);
  for (const key of ["i", "e", "q"]) await page.keyboard.press(key);
  await eventually(() => inspect(rod)).toContain("Charged, for 3 more dawns");
});

test("a broken file or link gets a message and changes nothing, and names stay text", async () => {
  const name = '<img src="x" onerror="console.error(1)">';
  const { page, sees, moment, chooseFile } = await open(`?t=2${linkOf({ name, entities: [{ prefab: "campfire" }] })}`);
  await sees(name);
  const before = await moment();

  await chooseFile("camp.yaml", "duration: 9\nentities: [{ prefab: campfier }]");
  await sees('camp.yaml:2:22: Unknown prefab "campfier"');
  await chooseFile("vast.yaml", "duration: 9\nentities: [{ prefab: grass, grid: [900, 900] }]");
  await sees("the sandbox shows at most 100,000");
  for (const [fragment, message] of [
    [linkOf({}).slice(0, -6), "cut short or damaged"],
    ["#v9.abc", "newer Emberwatch"],
  ]) {
    await page.goto(page.url() + fragment);
    await sees(message);
  }
  expect(await moment()).toEqual(before);

  await chooseFile("GOOD.JSON", Buffer.from('\ufeff{"name": "Nuit d’été", "duration": 9}', "utf16le"));
  await sees("Nuit d’été");
});

test("a dropped world save opens on its base, with risk and a plan a click away", async () => {
  const { page, press, sees } = await open(`?t=1${linkOf({})}`);
  const save = saveTable({ treasurechest: rows([0, 0], [3, 2], 2), sapling: rows([0, -4], [4, 2], 1.5) });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([Uint8Array.from(bytes)], "cloud.zip"));
      return dragged;
    },
    [...CONTAINERS.zip(save)],
  );
  await page.getByLabel("Scrubber").dispatchEvent("drop", { dataTransfer });
  await sees("Base 1 on day 42");
  await press("Show the risk");
  await sees("of this base's 6 burnable structures");
  await press("Clear and ask again");
  await press("Make a plan");
  await press("Build it here");
  await press("Show the risk");
  expect(await page.locator(".verdict").textContent()).toContain("lost none of its 6");

  await press("Build");
  await press("Scaled Flooring");
  await page.mouse.click(300, 300);
  await press("Odds");
  await sees("What would a wildfire take?");
  expect(await page.locator(".verdict").count()).toBe(0);
});

test("on a phone, the camp is burning, fits the screen, and can be played by touch and by keys", async () => {
  const phone = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" };
  const { page, button, sees } = await open("?sandbox", phone);
  await sees("Night is coming");
  await button("Pick up Log").tap();
  await button("Add Log").waitFor();
  await page.keyboard.press("e");
  await button("Slot 1: empty").waitFor();
  await page.keyboard.down("ArrowLeft");
  await page.getByRole("button", { name: /Pick up Packed|Gather/ }).waitFor();
  await page.keyboard.up("ArrowLeft");

  await button("World").tap();
  const misfits = await page.locator("button, input, select").evaluateAll((controls) =>
    controls
      .filter((control) => {
        const { left, right } = control.getBoundingClientRect();
        const named = control.ariaLabel || control.textContent || control.labels[0]?.textContent;
        return !named || left < 0 || right > 360;
      })
      .map((control) => control.outerHTML),
  );
  expect(misfits).toEqual([]);
});

test("`emberwatch play EXAMPLE` opens it, and the gallery opens another", async () => {
  const server = await play("forest-fire");
  onTestFinished(server.stop);
  const { page, press, sees } = await open(server.url);
  await sees("Does a thinned forest stop a fire?");
  await press("Examples");
  await page.getByRole("button", { name: /from the Gnaw/ }).click();
  await sees("It craves Roasted Carrot");
  expect(() =>
    execFileSync(process.execPath, [CLI, "play", "--port", new URL(server.url).port], { stdio: "pipe" }),
  ).toThrow("it is in use");
});

test("without WebGL it says so", async () => {
  const [server, browser] = await Promise.all([play(), launchBrowser({ args: ["--disable-3d-apis"] })]);
  onTestFinished(server.stop);
  onTestFinished(() => browser.close());
  const { page, errors } = await openPage(browser, `${server.url}?sandbox`);
  expect(await page.getByRole("alert").textContent()).toContain("needs WebGL");
  expect(errors).toEqual([]);
});

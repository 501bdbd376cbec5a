import { afterAll, beforeAll, expect, test } from "vitest";
import { servePage } from "./serve.js";

let site;

beforeAll(async () => {
  site = await servePage(new URL("../../examples/canvas-game", import.meta.url));
});
afterAll(() => site.close());

test("the example game, built on the package's entries, can be played", async () => {
  const { page, errors } = await site.open({ viewport: { width: 900, height: 700 } });
  const field = page.locator("canvas").first();
  const { width, height } = await field.boundingBox();
  const walkTo = (x) => field.click({ position: { x: width / 2 + (x * 22 * width) / 900, y: height / 2 } });
  const fuel = async () => Number(/Fire (\d+)%/.exec(await page.textContent("#status"))[1]);

  await walkTo(7);
  await page.getByText("Take it to the fire").waitFor();
  const before = await fuel();
  await walkTo(3);
  await page.getByText("Fetch a log").waitFor();
  expect(await fuel()).toBeGreaterThan(before);
  expect(errors).toEqual([]);
});

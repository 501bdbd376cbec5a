import { expect, onTestFinished, test } from "vitest";
import { servePage } from "../render/serve.js";

test("Firebreak is lost by doing nothing, and won by felling the right trees", async () => {
  const site = await servePage(new URL("../../examples/firebreak", import.meta.url));
  onTestFinished(site.close);
  const { page, errors } = await site.open();
  const [field, fast] = [page.locator("canvas"), page.getByLabel("Fast forward")];

  await fast.check();
  await page.getByText("The village is burning").waitFor();

  await fast.uncheck();
  await page.getByText("Start again").click();
  const tile = (await field.boundingBox()).width / 12;
  for (const [x, z] of [
    [4, 1],
    [5, 3],
    [5, 6],
  ]) {
    await field.click({ position: { x: (x + 0.5) * tile, y: (z + 0.5) * tile } });
  }
  await page.getByText("0 left").waitFor();
  await fast.check();
  await page.getByText("the village stands").waitFor();
  expect(errors).toEqual([]);
});

import { expect, test } from "vitest";
import { linkOf, sandboxOpener } from "./sandbox.js";

const open = sandboxOpener();

test("a player wears, takes off and drops gear, and sees the stone's state and the wetness", {
  timeout: 180_000,
}, async () => {
  const carries = ["winterhat", { id: "stone", prefab: "heatrock" }];
  const { page, press } = await open(
    linkOf({
      world: { temperature: 0, rain: 0.1 },
      entities: [{ prefab: "player", getsWet: true, wetness: 70, carries }],
      timeline: [{ time: 0, do: "setTemperature", target: "stone", value: 90 }],
    }),
    { reducedMotion: "reduce" },
  );
  const like = (name) => page.getByRole("button", { name });
  await like("Slot 2: Thermal Stone, hot, 100%").waitFor();
  expect(await page.getByRole("meter", { name: "Wetness" }).evaluate(({ value }) => value)).toBeGreaterThan(69);
  await like("Slot 1: Winter Hat").click();
  await press("Wear Winter Hat");
  await like("Take off Winter Hat").click();
  await like("Slot 1: Winter Hat").click();
  await press("Drop");
  await like("Pick up Winter Hat").waitFor();
});

import { expect, test } from "vitest";
import { runScenario } from "../../src/scenario/run-scenario.js";
import { gallery } from "../../src/web/model/examples.js";
import { colourAt } from "../render/serve.js";
import { eventually, linkOf, sandboxOpener } from "./sandbox.js";

const open = sandboxOpener();

const CORNER = { x: 14, y: 596 };
/** Cold and heat hurt, so blood covers the rim of their overlays. */
const FURTHER_IN = { x: 110, y: 530 };

/** An inspector's button, the ticks that its overlay needs, and what that adds to the colours of the night. */
const CAUSES = [
  ["Hit", 3, ({ red, green }) => red > 30 && green < 5],
  ["Set alight", 26, ({ red, green, blue }) => red > green + 15 && green > blue + 15],
  ["Fumes", 40, ({ red, green, blue }) => red > green + 10 && blue > green + 10],
  ["Corrode", 40, ({ red, green, blue }) => green > red + 10 && green > blue + 30],
  ["Freeze", 60, ({ green, blue }) => green > 50 && blue > 50, FURTHER_IN],
  ["Overheat", 90, ({ red, green, blue }) => red > 60 && green > 40 && red > blue + 60, FURTHER_IN],
];

test("each overlay colours the edge of the screen in its own way, and rewinding takes it away", async () => {
  // Too cold for fireflies, which would drift through the corner.
  const scenario = { world: { phase: "night", temperature: 9 }, entities: [{ id: "me", prefab: "player" }] };
  const { page, press, scrubTo } = await open(`?t=1${linkOf(scenario)}`);
  await press("Inspect");
  await page.locator(".stage").press("Enter");
  const plain = await colourAt(page, CORNER, 24);
  const gain = async (spot) => {
    const seen = await colourAt(page, spot, 24);
    return Object.fromEntries(
      Object.keys(seen).map((channel) => [channel, Math.round(seen[channel] - plain[channel])]),
    );
  };
  for (const [cause, ticks, looksRight, spot = CORNER] of CAUSES) {
    await press(cause);
    await scrubTo(30 + ticks);
    await eventually(() => gain(spot)).toSatisfy(looksRight, cause);
    await scrubTo(30);
    await eventually(async () => Math.abs((await gain(CORNER)).light)).toBeLessThan(3);
  }
});

test("the gallery shows every overlay and has every kind of actor", () => {
  const overlays = ["blood", "fume", "fumeTop", "fire", "ice", "heat"].map((name) => `${name}Overlay`);
  const shown = gallery().flatMap((example) => {
    const player = example.entities.find(({ prefab }) => prefab === "player");
    const prefabs = example.entities.map(({ prefab }) => prefab);
    if (!player) return prefabs;
    const { samples } = runScenario({ ...example, watch: overlays.map((overlay) => `${player.id}.${overlay}`) });
    return [
      ...prefabs,
      ...overlays.filter((overlay) => samples[`${player.id}.${overlay}`].some((level) => level > 0.2)),
    ];
  });
  expect(shown).toEqual(
    expect.arrayContaining([...overlays, "campfire", "portablefirepit_item", "firesuppressor", "gnaw"]),
  );
});

import { expect, test } from "vitest";
import { KINDLING } from "../../src/catalog/kindling.js";
import * as core from "../../src/core.js";
import * as full from "../../src/index.js";

const kits = [core.CHARACTERS, core.FLINGOMATICS, core.SNAPSHOTS, core.THINGS];

test("both entries export the same classes, but for World and Replica, which know their own prefabs", () => {
  const [light, whole] = [{ ...core }, { ...full }];
  const differing = Object.keys(light).filter((name) => light[name] !== whole[name]);
  expect(differing.sort()).toEqual(["Replica", "World"]);
});

function played({ World, Burnable }) {
  const world = new World({ kits, weather: { season: "summer", temperature: 90, wildfires: true } });
  const prefabs = ["campfire", "coldfirepit", "portablefirepit_item", "firesuppressor", "player", "sporecloud", "gnaw"];
  for (const [x, prefab] of [...prefabs, ...Object.keys(KINDLING)].entries())
    world.spawn(prefab, { x, z: 0, name: prefab });
  world.named("log").get(Burnable).ignite();
  world.advance(5);
  return world;
}

test("with every kit, a core world is the full one bit for bit, and each opens the other's snapshots", () => {
  const [light, whole] = [played(core), played(full)];
  expect(light.hash()).toBe(whole.hash());
  const swapped = [full.World.restore(light.snapshot()), core.World.restore(whole.snapshot(), { kits })];
  for (const world of [whole, ...swapped]) world.advance(40);
  expect(swapped.map((world) => world.hash())).toEqual([whole.hash(), whole.hash()]);
});

test("with no kit, a campfire burns down to charcoal", () => {
  const world = new core.World();
  world.spawn("campfire").get(core.Fueled).takeFuelItem(world.spawn("boards"));
  world.advance(280);
  expect(world.entities().map(({ prefab }) => prefab)).toEqual(["charcoal"]);
});

test("a core replica follows a full master that keeps to its kits", () => {
  const world = played(full);
  const link = new core.LocalTransport();
  const replica = new core.Replica(link, { kits });
  new full.Master(world).connect(link);
  world.advance(2);
  expect(replica.world.sharedHash()).toBe(world.sharedHash());
});

test.each([
  [() => new core.World().spawn("player"), /Unknown prefab "player".*`kits`/],
  [() => new core.World().snapshot(), /kits: \[SNAPSHOTS\]/],
  [() => core.World.restore(new full.World().snapshot(), { kits: [core.SNAPSHOTS] }), /"climate".*`kits`/],
  [() => new core.World({ calendar: {} }), /need the World of "emberwatch"/],
])("what a core world lacks is named: %#", (call, message) => {
  expect(call).toThrow(message);
});

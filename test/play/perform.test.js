import { expect, test } from "vitest";
import {
  Burnable,
  Craving,
  Flingomatic,
  Fueled,
  Hunger,
  Inventory,
  perform,
  QuagmireHangriness,
  World,
} from "../../src/index.js";

function camp(...prefabs) {
  const world = new World({ ground: [{ turf: "ocean", from: [10, -99], to: [99, 99] }] });
  const player = world.spawn("player");
  const ids = prefabs.map((prefab) => world.spawn(prefab, { x: 2 }).id);
  const act = (type, fields) =>
    perform(player, { type, ...(!["pickUp", "pack", "switch"].includes(type) && { slot: 0 }), ...fields });
  return { world, player, ids, act, carried: () => player.get(Inventory).slots.flatMap((item) => item?.prefab ?? []) };
}

test("a player walks at a capped speed and stops at the shore", () => {
  const { world, player } = camp();
  perform(player, { type: "walk", direction: [50, 0] });
  world.advance(1);
  expect(player.x).toBeCloseTo(6);
  world.advance(5);
  expect(player.x).toBeCloseTo(9.9, 0);
});

test("a player gathers, and feeds a fire with it; the plant grows back", () => {
  const { world, ids, act, carried } = camp("sapling", "firepit");
  expect([act("pickUp", { thing: ids[0] }), act("pickUp", { thing: ids[0] })]).toEqual([
    undefined,
    "There is nothing to gather from it.",
  ]);
  act("addFuel", { thing: ids[1] });
  expect([carried(), world.entity(ids[1]).get(Fueled).currentFuel]).toEqual([[], 210]);
  world.advance(20);
  expect(act("pickUp", { thing: ids[0] })).toBeUndefined();
});

test("a player cooks, then eats or feeds the Gnaw", () => {
  const { world, player, ids, act, carried } = camp("meat", "meat", "firepit", "gnaw");
  for (const [slot, thing] of ids.slice(0, 2).entries()) {
    act("pickUp", { thing });
    act("cook", { thing: ids[2], slot });
  }
  expect(carried()).toEqual(["cookedmeat", "cookedmeat"]);
  player.get(Hunger).doDelta(-50);
  act("eat");
  expect(player.get(Hunger).current).toBe(125);
  expect(act("offer", { thing: ids[3], slot: 1 })).toBe("The Gnaw is not hungry.");
  world.entity(ids[3]).get(QuagmireHangriness).start(0);
  act("offer", { thing: ids[3], slot: 1 });
  expect(world.entity(ids[3]).get(Craving)).toMatchObject({
    matches: 1,
    current: expect.not.stringMatching("cookedmeat"),
  });
});

test("only the right player deploys and packs a portable pit", () => {
  const { world, player, ids, act, carried } = camp("portablefirepit_item");
  act("pickUp", { thing: ids[0] });
  expect(act("deploy", { to: [1, 1] })).toBe("You do not know how to set it up.");
  player.addTag("portable_campfire_user");
  act("deploy", { to: [1, 1] });
  world.advance(1);
  act("pack", { thing: world.near({ x: 1, z: 1 }, 0)[0].id });
  expect([carried(), world.count("portablefirepit")]).toEqual([["portablefirepit_item"], 0]);
});

test("what is out of reach, burning or in another's hands is refused, and nothing changes", () => {
  const { world, player, ids, act } = camp("firesuppressor", "log", "log");
  world.entity(ids[1]).get(Burnable).ignite();
  world.spawn("player").get(Inventory).give(world.entity(ids[2]));
  const before = world.hash();
  expect(ids.map((thing) => act("pickUp", { thing }))).toEqual([
    "It cannot be picked up.",
    "It is too hot to touch.",
    "It is gone.",
  ]);
  expect(world.hash()).toBe(before);
  player.moveTo(-1.01, 0);
  expect([act("switch", { thing: ids[0] }), world.entity(ids[0]).get(Flingomatic).on]).toEqual([
    "It is too far away.",
    true,
  ]);
});

// The recordings in test/reference/gear hold the rules. These are for what was not recorded, and for the library.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Camp } from "../../src/coop/camp.js";
import {
  checkScenario,
  defineGear,
  Equippable,
  Fueled,
  gearCatalog,
  Inventory,
  Light,
  LocalTransport,
  Master,
  perform,
  placeOf,
  Replica,
  runScenario,
  Shade,
  Temperature,
  ThermalStone,
  Wetness,
  World,
} from "../../src/index.js";

const WINTER = { season: "winter", temperature: -20 };

function outfitted(options = {}, ...worn) {
  const world = new World(options);
  const player = world.spawn("player");
  const inventory = player.get(Inventory);
  for (const prefab of worn) inventory.equip(world.spawn(prefab));
  return { world, player, inventory };
}

function run(scenario, options) {
  const { samples, steps } = runScenario(checkScenario(scenario, options), options);
  return { samples, refusals: steps.flatMap(({ refusal }) => refusal ?? []) };
}

test("the catalog has every measured item and shelter", () => {
  const { items, shelters } = JSON.parse(readFileSync(new URL("../reference/gear.json", import.meta.url), "utf8"));
  const figures = Object.entries(items).map(([prefab, { name: _, ...gear }]) => [prefab, gear]);
  expect(Object.fromEntries(gearCatalog)).toEqual(Object.fromEntries(figures));
  const world = new World();
  expect(shelters.filter((prefab) => !world.spawn(prefab).hasTag("shelter"))).toEqual([]);
  expect(world.spawn("twiggytree").hasTag("shelter")).toBe(false);
});

describe("holding", () => {
  test("what is put on takes the place of what was worn, which takes its pocket", () => {
    const { world, inventory } = outfitted({}, "winterhat");
    const [old, hat] = [inventory.wornOn("head"), world.spawn("beefalohat")];
    inventory.give(hat);
    expect(inventory.equip(hat)).toBe(true);
    world.advance(3);
    expect([inventory.slots[0], placeOf(old), placeOf(hat)]).toEqual([old, "carried", "worn"]);
    expect([old, hat].map((item) => item.get(Fueled).currentFuel)).toEqual([4800, 4797]);
  });

  test("nobody takes what another holds, and a stone cannot be worn", () => {
    const { world, inventory } = outfitted({}, "winterhat");
    const other = world.spawn("player").get(Inventory);
    const [hat] = inventory.worn;
    expect([other.give(hat), other.carry(hat), other.equip(hat), other.dropItem(hat)]).not.toContain(true);
    expect(inventory.equip(world.spawn("heatrock"))).toBe(false);
  });

  test("gear goes with its holder, and other things fall where the holder stood", () => {
    const { world, player, inventory } = outfitted({}, "winterhat");
    const [stone, log] = [world.spawn("heatrock"), world.spawn("log")];
    inventory.give(stone);
    inventory.give(log);
    player.moveTo(7, 8);
    expect([stone.x, stone.z]).toEqual([7, 8]);
    player.remove();
    expect([world.count("winterhat"), stone.isValid, placeOf(log), log.x, log.z]).toEqual([0, false, "ground", 7, 8]);
  });

  test("a scenario's player may carry more than its pockets hold", () => {
    const carries = [...Array(11).fill("log"), { id: "last", prefab: "heatrock" }];
    const { samples } = run({ duration: 0, entities: [{ prefab: "player", carries }], watch: ["last.place"] });
    expect(samples["last.place"]).toEqual(["carried"]);
  });

  test("a straw hat burns on the ground, and not on a head", () => {
    const { world, inventory } = outfitted({}, "strawhat");
    world.spawn("strawhat");
    world.spawn("campfire");
    world.advance(60);
    expect([world.count("strawhat"), inventory.worn.length]).toEqual([1, 1]);
  });

  test("the pockets of a snapshot and a room from before gear open whole, and take gear", () => {
    const stored = (name) => readFileSync(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8");
    const worlds = [World.restore(JSON.parse(stored("snapshot.json"))), Camp.open(stored("room.json")).world];
    const pockets = worlds.map((world) => world.all(Inventory)[0]);
    expect(pockets.map(({ items }) => items.map(placeOf))).toEqual([["carried"], ["carried", "carried"]]);
    for (const inventory of pockets) {
      const { world, entity } = inventory;
      const [item] = inventory.items;
      expect(inventory.equip(world.spawn("winterhat"))).toBe(true);
      entity.moveTo(40, 41);
      expect([inventory.dropItem(item), placeOf(item), item.x, item.z]).toEqual([true, "ground", 40, 41]);
      expect(entity.get(Temperature).totalWinterInsulation).toBe(120);
    }
  });

  test("a perishable goes its lifetime after it is first put on, even in a pocket", () => {
    const { world, inventory } = outfitted();
    const parasol = world.spawn("grass_umbrella");
    world.advance(100);
    inventory.equip(parasol);
    world.advance(500);
    inventory.unequip(parasol);
    inventory.equip(parasol);
    inventory.unequip(parasol);
    world.advance(459);
    expect(parasol.isValid).toBe(true);
    world.advance(2);
    expect([parasol.isValid, inventory.items]).toEqual([false, []]);
  });
});

describe("the thermal stone", () => {
  test.each([
    [30, 30, 10, 20],
    [30, 30, 60, 0],
    [-10, 5, 60, -10],
    [-40, 5, 60, -20],
    [30, -15, 1 / 30, 0],
  ])("in an ice box, in air of %d° and from %d°, after %d s it is at %d°", (air, from, seconds, expected) => {
    const world = new World({ weather: { temperature: air } });
    const stone = world.spawn("heatrock").add(ThermalStone, { temperature: from });
    world.spawn("firepit", { x: 1 });
    expect(stone.storeIn(world.spawn("icebox"))).toBe(true);
    world.advance(seconds);
    expect([placeOf(stone.entity), stone.temperature]).toEqual(["stored", expect.closeTo(expected, 4)]);
  });

  test("in an ice box or in another's pocket it warms nobody", () => {
    const chillAfter = (hide) => {
      const { world, player } = outfitted({ weather: WINTER });
      hide(world.spawn("heatrock").add(ThermalStone, { temperature: 90 }), world);
      world.advance(30);
      return player.get(Temperature).current;
    };
    const alone = chillAfter((stone) => stone.entity.remove());
    expect(chillAfter((stone, world) => stone.storeIn(world.spawn("icebox")))).toBe(alone);
    expect(chillAfter((stone, world) => world.spawn("player").get(Inventory).give(stone.entity))).toBe(alone);
    expect(chillAfter(() => {})).toBeGreaterThan(alone + 10);
  });

  test.each([
    ["dragonflyfurnace", 6, (115 * 0.64 - 20) / 2],
    ["lava_pond", 9, (500 * 0.19 - 20) / 2],
  ])("a %s warms a stone and a player %d away as a flame does", (prefab, x, settled) => {
    const { world, player } = outfitted({ weather: WINTER });
    const stone = world.spawn("heatrock").get(ThermalStone);
    world.spawn(prefab, { x });
    world.advance(70);
    expect(stone.temperature).toBeCloseTo(settled, 3);
    stone.entity.remove();
    world.advance(30);
    expect(player.get(Temperature).current).toBeCloseTo(settled, 3);
  });

  test("it lasts eight returns from an extreme, hot or cold", () => {
    const stone = new World().spawn("heatrock").get(ThermalStone);
    let returns = 0;
    for (; stone.attached; returns++) {
      stone.setTemperature(returns % 2 ? 80 : -10);
      stone.setTemperature(35);
    }
    expect(returns).toBe(8);
  });
});

test("a stump and a burnt tree give no shade, and shade keeps the rain off a torch", () => {
  const player = (id, x) => ({
    id,
    prefab: "player",
    at: [x, 1],
    usesShade: true,
    wears: [{ id: `${id}'s`, prefab: "torch" }],
  });
  const { samples } = run({
    duration: 10,
    sampleEvery: 10,
    world: { rain: 1 },
    entities: [
      { prefab: "evergreen" },
      { prefab: "evergreen", at: [20, 0], stump: true },
      { prefab: "evergreen", at: [40, 0], burnt: true },
      ...["a", "b", "c"].map((id, i) => player(id, 20 * i)),
    ],
    watch: ["a.sheltered", "b.sheltered", "c.sheltered", "a's.fuel", "b's.fuel"],
  });
  const [, ...last] = Object.values(samples).map((values) => values.at(-1));
  expect(last).toEqual([true, false, false, expect.closeTo(75 - 2.5 / 60 - 2.5 - 9), expect.closeTo(50 - 2.5 / 60)]);
});

test("with a calendar a player feels that day's air and rain, and snow does not wet", () => {
  const after = (calendar) => {
    const { world, player } = outfitted({ calendar: { moisture: 3000, ceiling: 3000, ...calendar } });
    const wetness = player.add(Wetness);
    const stone = world.spawn("heatrock", { x: 50 }).get(ThermalStone);
    expect(stone.temperature).toBe(world.weather.temperature);
    world.advance(120);
    const felt = Math.max(-20, world.weather.temperature - 0.3 * wetness.current);
    expect(player.get(Temperature).current).toBeCloseTo(felt, 0);
    return wetness.current;
  };
  expect(after({ season: "spring", daysIntoSeason: 10, precipitation: "rain" })).toBeGreaterThan(3);
  expect(after({ season: "winter", daysIntoSeason: 7, precipitation: "snow" })).toBe(0);
});

test("a step that does not apply is skipped, and says why", () => {
  const steps = [
    [{ do: "equip", target: "stone", by: "p" }, "it cannot be worn"],
    [{ do: "equip", target: "lamp", by: "p" }, "it is worn already"],
    [{ do: "equip", target: "lamp", by: "q" }, "somebody else holds it"],
    [{ do: "pickUp", target: "box", by: "p" }, "it is not an item"],
    [{ do: "pickUp", target: "stone", by: "box" }, "box is not a player"],
    [{ do: "unequip", target: "stone" }, "it is not worn"],
    [{ do: "drop", target: "stone" }, "nobody holds it"],
    [{ do: "move", target: "lamp", to: [3, 3] }, "it is being held"],
    [{ do: "store", target: "stone", in: "p" }, "p is not an ice box"],
    [{ do: "store", target: "lamp", in: "box" }, "it is not a thermal stone"],
    [{ do: "sew", target: "stone", with: "lamp" }, "lamp is not a sewing kit"],
    [{ do: "turnOff", target: "lamp" }, "it is not on the ground"],
    [{ do: "turnOn", target: "stone" }, "it has no switch"],
  ];
  const { refusals } = run({
    duration: 1,
    entities: [
      { id: "p", prefab: "player", wears: [{ id: "lamp", prefab: "lantern" }] },
      { id: "q", prefab: "player" },
      { id: "stone", prefab: "heatrock" },
      { id: "box", prefab: "icebox" },
    ],
    timeline: steps.map(([step]) => ({ time: 1, ...step })),
  });
  expect(refusals).toEqual(steps.map(([, refusal]) => refusal));
});

test("a player's own actions wear, refuel, mend, chill and fetch", () => {
  const { world, player, inventory } = outfitted();
  const [lantern, bulb, tape, stone] = ["lantern", "lightbulb", "sewing_tape", "heatrock"].map((it) => world.spawn(it));
  const box = world.spawn("icebox");
  for (const item of [lantern, stone]) item.get(Fueled).setPercent(0.5);
  const done = [
    { type: "switch", thing: lantern.id },
    ...[lantern, bulb, tape, stone].map(({ id }) => ({ type: "pickUp", thing: id })),
    { type: "equip", slot: 0 },
    { type: "addFuel", thing: lantern.id, slot: 1 },
    { type: "sew", thing: stone.id, slot: 2 },
    { type: "store", thing: box.id, slot: 3 },
  ].map((action) => perform(player, action));
  expect(done.filter(Boolean)).toEqual([]);
  expect([lantern.get(Light).enabled, lantern.get(Fueled).currentFuel, stone.get(Fueled).currentFuel]).toEqual([
    true,
    324,
    100,
  ]);
  expect([placeOf(stone), inventory.items]).toEqual(["stored", [lantern]]);
  expect(perform(world.spawn("player"), { type: "unequip", thing: lantern.id })).toBe("It is gone.");
  perform(player, { type: "pickUp", thing: box.id });
  perform(player, { type: "unequip", thing: lantern.id });
  expect([inventory.slots.slice(0, 2), lantern.get(Light).enabled]).toEqual([[stone, lantern], false]);
});

describe("gear of your own", () => {
  test("it is defined as the catalog's is, or put together by hand", () => {
    const parka = defineGear("parka", { slot: "body", winter: 270, fueled: { type: "USAGE", max: 20, rate: 1 } });
    const { world, player, inventory } = outfitted({ weather: WINTER, prefabs: [parka] }, "parka");
    world.advance(10);
    expect(player.get(Temperature).current).toBeCloseTo(34, 4);
    inventory.equip(world.spawn().add(Equippable, { slot: "head", winter: 30 }).entity);
    expect(player.get(Temperature).totalWinterInsulation).toBe(300);
    world.advance(10);
    expect([world.count("parka"), player.get(Temperature).totalWinterInsulation]).toEqual([0, 30]);
  });

  test("a prefab called lantern takes the built-in's place", () => {
    const prefabs = [defineGear("lantern", { slot: "head", fueled: { type: "CAVE", max: 9000, rate: 2 } })];
    const wears = [{ id: "mine", prefab: "lantern", fuel: 5000 }, "torch"];
    const { samples } = run(
      { duration: 1, entities: [{ prefab: "player", wears }], watch: ["mine.fuel"] },
      { prefabs },
    );
    expect(samples["mine.fuel"]).toEqual([5000, 4998]);
  });
});

test("a replica sees what is worn, the stone's range, the light and the wetness", () => {
  const { world, player, inventory } = outfitted({ weather: { rain: 1 } });
  const transport = new LocalTransport();
  new Master(world).connect(transport);
  const replica = new Replica(transport);
  const stone = world.spawn("heatrock");
  player.add(Wetness);
  player.add(Shade);
  inventory.equip(world.spawn("torch"));
  inventory.give(stone);
  stone.get(ThermalStone).setTemperature(90);
  world.advance(2);
  const seen = replica.world.entity(player.id);
  expect(seen.get(Inventory).wornOn("hands").get(Light).enabled).toBe(true);
  expect(seen.get(Inventory).slots[0].get(ThermalStone).range).toBe(5);
  expect(seen.get(Wetness).current).toBeCloseTo(1.2, 4);
  expect(replica.world.sharedHash()).toBe(world.sharedHash());
});

test("a temperature that has settled moves again when anything that bears on it changes", () => {
  const disturbances = [
    ({ world, inventory }) => inventory.equip(world.spawn("blueamulet")),
    ({ inventory }) => inventory.worn[0].add(Equippable, { cools: 0 }),
    ({ player }) => player.add(Wetness, { current: 30 }),
    ({ stone }) => stone.setTemperature(90),
    ({ stone, world }) => stone.storeIn(world.spawn("icebox")),
  ];
  for (const disturb of disturbances) {
    const camp = outfitted({ weather: { temperature: 20 } }, "tophat");
    const { world, player, inventory } = camp;
    const stone = world.spawn("heatrock").add(ThermalStone, { temperature: 50 });
    stone.figures = { ...stone.figures, insulation: 1e9 };
    inventory.give(stone.entity);
    world.advance(40);
    const settled = player.get(Temperature).current;
    world.advance(1);
    expect(player.get(Temperature).current).toBe(settled);
    disturb({ ...camp, stone });
    const fresh = World.restore(world.snapshot());
    for (const each of [world, fresh]) each.advance(1);
    expect(player.get(Temperature).current).not.toBe(settled);
    expect(world.hash()).toBe(fresh.hash());
  }
});

test("shade follows a tree that comes, moves and goes", () => {
  const { world, player } = outfitted();
  const shade = player.add(Shade);
  const after = (change) => {
    change();
    world.advance(1);
    return shade.sheltered;
  };
  expect(after(() => {})).toBe(false);
  const tree = world.spawn("evergreen", { x: 1 });
  const changes = [() => {}, () => tree.moveTo(9, 0), () => tree.moveTo(0, 2), () => tree.remove()];
  expect(changes.map(after)).toEqual([true, false, true, false]);
});

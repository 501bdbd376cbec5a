import { describe, expect, test } from "vitest";
import { placeablePrefabs } from "../../src/catalog/names.js";
import {
  airAround,
  Burnable,
  Container,
  Crop,
  checkScenario,
  countItems,
  Fueled,
  Health,
  LocalTransport,
  Master,
  Playback,
  Propagator,
  Replica,
  readScenario,
  runScenario,
  ScenarioError,
  Stack,
  Temperature,
  Witherable,
  World,
} from "../../src/index.js";
import { wildfireCandidates } from "../../src/weather/hazards/wildfires.js";
import { heard, reopened } from "../support/worlds.js";

const SCORCHING = { season: "summer", temperature: 95 };
const LOOT = { world: { loot: true } };
const OCEAN = { ground: [{ turf: "ocean", from: [-50, -50], to: [50, 50] }] };

const worldOf = (entities, rest) => new Playback(checkScenario({ duration: 0, entities, ...rest })).world;
const itemsOf = (world, options) => Object.fromEntries(countItems(world, options));

/** A world in which the first thing, `it`, has been alight for so many seconds. */
function burning(seconds, [first, ...others], rest) {
  const world = worldOf([{ id: "it", ...first }, ...others], rest);
  world.named("it").get(Burnable).ignite();
  world.advance(seconds);
  return world;
}

test("every prefab can be placed, burnt with its loot, and restored", () => {
  const entities = placeablePrefabs().map((prefab, i) => ({ prefab, at: [(i % 60) * 40, Math.floor(i / 60) * 40] }));
  const world = worldOf(entities, LOOT);
  for (const burnable of world.all(Burnable)) burnable.ignite();
  world.advance(80);
  expect(world.all(Burnable).filter(({ burnTimeLeft }) => burnTimeLeft > 30)).toEqual([]);
  expect(reopened(world).hash()).toBe(world.hash());
});

test("everyday things are found by the names that players see", () => {
  const names = ["Ice Box", "Lightning Rod", "Stone Wall", "Packed Fire Pit", "Bull Kelp"];
  const { entities } = checkScenario({ duration: 1, entities: names.map((prefab) => ({ prefab })) });
  expect(entities.map(({ prefab }) => prefab)).toEqual([
    "icebox",
    "lightning_rod",
    "wall_stone",
    "portablefirepit_item",
    "bullkelp_beachedroot",
  ]);
});

describe("stacks", () => {
  test.each([
    [7, 7],
    [250, 40],
  ])("%i logs burn as one and leave %i ash", (stack, ash) => {
    expect(itemsOf(burning(14, [{ prefab: "log", stack }]))).toEqual({ log: stack });
    expect(itemsOf(burning(16, [{ prefab: "log", stack }]))).toEqual({ ash });
  });

  test("a fire takes one from a stack", () => {
    const world = worldOf([{ id: "logs", prefab: "log", stack: 3 }]);
    world.spawn("firepit").get(Fueled).takeFuelItem(world.named("logs"));
    expect(world.named("logs").get(Stack).count).toBe(2);
  });

  test("no ash is left on open water, but it is on a deck", () => {
    expect(itemsOf(burning(16, [{ prefab: "log" }], OCEAN))).toEqual({});
    expect(itemsOf(burning(16, [{ prefab: "log" }, { prefab: "boat", at: [3, 0] }], OCEAN))).toEqual({ ash: 1 });
  });
});

describe("containers", () => {
  const holds = [
    { prefab: "log", stack: 20 },
    { prefab: "bundle", holds: [{ prefab: "gears", stack: 2 }] },
  ];
  const all = { log: 20, bundle: 1, gears: 2 };

  test("a lone chest spills whole stacks and loses nothing", () => {
    const before = burning(9, [{ prefab: "treasurechest", holds }]);
    expect([before.count("log"), itemsOf(before)]).toEqual([0, all]);
    const after = burning(60, [{ prefab: "treasurechest", holds }]);
    expect([after.count("log"), after.count("gears"), itemsOf(after)]).toEqual([1, 0, all]);
  });

  test("what spills takes no heat for 5 s, and then burns and spills in turn", () => {
    const world = burning(0, [{ prefab: "treasurechest", holds }]);
    world.spawn("evergreen", { x: 1 }).get(Burnable).ignite();
    world.advance(14.9);
    const log = world.entities().find(({ prefab }) => prefab === "log");
    expect(log.get(Propagator).heat).toBe(0);
    const copy = reopened(world);
    for (const each of [world, copy]) each.advance(40);
    expect([world.count("gears"), itemsOf(world, { fireMade: false })]).toEqual([1, { gears: 2 }]);
    expect(copy.hash()).toBe(world.hash());
  });

  test.each([
    ["lureplant", {}],
    ["sewing_mannequin", all],
  ])("a burnt %s leaves %j", (prefab, left) => {
    expect(itemsOf(burning(31, [{ prefab, holds }]), { fireMade: false })).toEqual(left);
  });

  test("a replica follows contents and their spilling", () => {
    const world = burning(0, [{ prefab: "treasurechest", holds }]);
    const transport = new LocalTransport();
    const replica = new Replica(transport);
    new Master(world).connect(transport);
    world.advance(12);
    expect([replica.world.count("log"), itemsOf(replica.world)]).toEqual([1, all]);
  });

  test("bad contents are refused before any fire", () => {
    const chest = new World().spawn("treasurechest").get(Container);
    expect(() => chest.hold([{ prefab: "lgo" }])).toThrow('Unknown prefab "lgo"');
    expect(() => chest.hold([{ prefab: "log", stack: 0 }])).toThrow(RangeError);
    const endless = { prefab: "bundle", holds: [] };
    endless.holds.push(endless);
    expect(() => checkScenario({ duration: 1, entities: [endless] })).toThrow(ScenarioError);
    const many = { prefab: "treasurechest", grid: [1000, 500], holds };
    expect(() => checkScenario({ duration: 1, entities: [many] })).toThrow("2,000,000 things");
  });
});

describe("drops", () => {
  test("a tree's fall 10 s after it has burnt, and only with loot", () => {
    const tree = [{ prefab: "evergreen" }];
    const lucky = { ...LOOT, roll: 0 };
    expect([burning(54, tree, lucky), burning(56, tree, { roll: 0 })].map((world) => itemsOf(world))).toEqual([{}, {}]);
    const drops = burning(56, tree, lucky)
      .entities()
      .filter((entity) => entity.hasTag("item"));
    expect(drops.map(({ prefab, x, z }) => [prefab, x, z])).toEqual([
      ["charcoal", 1.75, 0],
      ["pinecone", 1.75, 0],
    ]);
  });

  test.each([
    [3, { ash: 1 }],
    [5, { ash: 1, corn_cooked: 1 }],
    [6, { ash: 2 }],
  ])("corn at stage %i leaves %j", (stage, left) => {
    expect(itemsOf(burning(11, [{ prefab: "farm_plant_corn", stage }], LOOT))).toEqual(left);
  });
});

describe("old farms", () => {
  test.each([
    [{ crop: { prefab: "carrot", ripe: true } }, { carrot_cooked: 1 }],
    [{ crop: { prefab: "carrot" } }, { seeds_cooked: 1 }],
    [{ crop: { prefab: "carrot", ripe: true }, withered: true }, { ash: 1 }],
  ])("the crop of %j leaves %j, and frees its farm", (state, left) => {
    const world = worldOf([{ id: "farm", prefab: "slow_farmplot", ...state }], LOOT);
    expect(world.named("farm").hasTag("NOCLICK")).toBe(true);
    world.all(Crop)[0].entity.get(Burnable).ignite();
    world.advance(10.1);
    expect([itemsOf(world), world.named("farm").hasTag("NOCLICK")]).toEqual([left, false]);
  });

  test("a crop goes with its farm, without burning down", () => {
    const world = burning(0, [{ prefab: "slow_farmplot", crop: { prefab: "corn", ripe: true } }], LOOT);
    const burnt = heard(world.all(Crop)[0].entity.addTag("fireimmune"), "onburnt");
    world.advance(31);
    expect([burnt, world.count("plant_normal"), itemsOf(world)]).toEqual([[], 0, { corn_cooked: 1 }]);
  });

  test("a withered crop never recovers, and a fertilized bush never withers", () => {
    const plants = [
      { prefab: "slow_farmplot", crop: { prefab: "corn" } },
      { prefab: "berrybush", fertilized: true },
    ];
    const world = worldOf(plants, { world: SCORCHING });
    const withered = () => world.all(Witherable).map((plant) => plant.withered);
    world.advance(70);
    expect(withered()).toEqual([true, false]);
    world.setWeather({ rain: 1 });
    world.advance(70);
    world.all(Witherable)[0].protect(60);
    expect(withered()).toEqual([true, false]);
  });
});

describe("health", () => {
  test("what dies leaves its death drops, spreads for 3 s more, and never burns down", () => {
    const world = burning(0, [{ prefab: "beehive" }], LOOT);
    const hive = world.named("it");
    world.advance(1);
    const [burnt, destroyed] = [heard(hive, "onburnt"), heard(hive, "ondestroyed")];
    hive.get(Health).attack(500);
    world.advance(2.9);
    expect(hive.get(Propagator).spreading).toBe(true);
    world.advance(0.2);
    expect([hive.isValid, burnt, destroyed, itemsOf(world)]).toEqual([false, [], [{ cause: "death" }], { ash: 4 }]);
  });

  test("a wall that is rubble has not died, and still burns to ash", () => {
    const wall = new World().spawn("wall_hay");
    const deaths = heard(wall, "death");
    wall.get(Health).attack(50);
    expect([wall.get(Health).current, deaths]).toEqual([0, []]);
    expect(
      burning(19, [{ prefab: "wall_hay", health: 0 }])
        .named("it")
        .get(Burnable).burning,
    ).toBe(true);
    expect(itemsOf(burning(21, [{ prefab: "wall_hay", health: 0 }]))).toEqual({ ash: 1 });
  });
});

describe("explosions", () => {
  const blast = (explosive, thing) => burning(3.1, [explosive, { id: "other", at: [2.9, 0], ...thing }], { roll: 0 });

  test.each(["treasurechest", "icebox", "wall_stone", "firepit", "firesuppressor", "grass"])(
    "gunpowder breaks a %s at 2.9, and not at 3.1",
    (prefab) => {
      expect(blast({ prefab: "gunpowder" }, { prefab, on: false }).count(prefab)).toBe(0);
      expect(blast({ prefab: "gunpowder" }, { prefab, on: false, at: [3.1, 0] }).count(prefab)).toBe(1);
    },
  );

  test("one slime only spills a chest; a second, or a stack, breaks it", () => {
    const chest = { prefab: "treasurechest", holds: [{ prefab: "log" }] };
    const world = blast({ prefab: "slurtleslime" }, chest);
    expect([world.count("treasurechest"), world.count("log")]).toEqual([1, 1]);
    world.spawn("slurtleslime").get(Burnable).ignite();
    world.advance(3.1);
    expect(world.count("treasurechest")).toBe(0);
    expect(blast({ prefab: "slurtleslime", stack: 3 }, chest).count("treasurechest")).toBe(0);
  });

  test.each([
    [{ prefab: "evergreen" }, true],
    [{ prefab: "evergreen", stage: 3 }, false],
    [{ prefab: "evergreen_tall" }, false],
    [{ prefab: "moon_tree", stage: "short" }, true],
    [{ prefab: "moon_tree" }, false],
  ])("gunpowder lights %j, and whether it fells it is %s", (tree, felled) => {
    const left = blast({ prefab: "gunpowder" }, tree).named("other");
    expect([left.hasTag("stump"), left.hasTag("fire")]).toEqual([felled, true]);
  });
});

test("a boat lit at its centre sinks in about the 33 s that the game's took, and its boards land burning", () => {
  const times = Array.from({ length: 20 }, (_, seed) => {
    const world = burning(0, [{ prefab: "boat" }], { ...LOOT, ...OCEAN, seed });
    while (world.named("it") && world.time < 60) world.advance(1);
    expect(world.all(Burnable).map(({ entity, state }) => `${state} ${entity.prefab}`)).toEqual(
      Array(3).fill("burning boards"),
    );
    return Math.round(world.time);
  });
  expect(Math.min(...times)).toBeLessThanOrEqual(33);
  expect(Math.max(...times)).toBeGreaterThanOrEqual(33);
});

test("a dwarf star lights what is beside it, a flare lights nothing, and a lamp takes no harm", () => {
  const star = worldOf([{ prefab: "stafflight" }, { prefab: "log", at: [1, 0] }, { prefab: "torch" }]);
  star.advance(35);
  expect(itemsOf(star, { fireMade: false })).toEqual({ torch: 1 });
  expect(itemsOf(burning(4.1, [{ prefab: "miniflare" }, { prefab: "cutgrass" }]))).toEqual({ cutgrass: 1 });
});

describe("the Crystaleyezer", () => {
  const working = { id: "ward", prefab: "Ice Crystaleyezer", holds: [{ prefab: "deerclops_eyeball" }] };

  test("keeps the air within 35 cold, so nothing there withers or is picked for a wildfire", () => {
    const things = [34, 36].flatMap((x) => ["grass", "player"].map((prefab) => ({ prefab, at: [x, 0] })));
    const world = worldOf([working, ...things, { prefab: "log", at: [34, 0] }], { world: SCORCHING });
    world.advance(70);
    expect(world.all(Witherable).map(({ withered }) => withered)).toEqual([false, true]);
    expect(world.all(Temperature).map(({ freezing }) => freezing)).toEqual([true, false]);
    expect(wildfireCandidates(world, { x: 40, z: 0 }).map(({ x }) => x)).toEqual([36]);
    world.named("ward").get(Container).hold([]);
    expect(airAround(world.named("ward"))).toBe(95);
  });

  test("puts out all but hearths within 3.5, also after a rest and a restore", () => {
    const things = [
      { prefab: "log", at: [3, 0] },
      { prefab: "log", at: [4, 0] },
      { prefab: "firepit", at: [-1, 0] },
    ];
    const resting = worldOf([working, ...things]);
    resting.advance(5);
    const world = reopened(resting);
    expect(world.snapshot().updating.filter(([id]) => id === world.named("ward").id)).toEqual([]);
    for (const burnable of world.all(Burnable)) burnable.ignite();
    world.advance(0.1);
    expect(world.all(Burnable).map(({ state }) => state)).toEqual(["idle", "burning", "burning"]);
  });
});

test("a scenario reads stages as typed, counts by prefab, and says what a thing cannot have", () => {
  const { samples, steps } = runScenario(
    readScenario(`
duration: 25
entities:
  - { id: tree, prefab: Lune Tree, stage: Short, stack: 2 }
  - { prefab: Ice Box, at: [50, 0], holds: [{ prefab: Meat, stack: "4" }] }
timeline: [{ time: 0, do: ignite, target: tree }]
watch: ["world.burnt:Lune Tree", world.burnt:log, world.items:meat, world.count:meat]`),
  );
  expect(Object.values(samples).map((values) => values.at(-1))).toEqual([750, 1, 0, 4, 0]);
  expect(steps[0].refusal).toContain("has no stack");
});

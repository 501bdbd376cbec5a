import fc from "fast-check";
import { checkScenario } from "../../src/index.js";
import { calendarWorlds } from "./random-years.js";

export const SEEDED = { seed: 714014, numRuns: 40 };

const CAST = {
  fire: ["campfire", "quagmire_campfire", "coldfire", "firepit", "coldfirepit"],
  kit: ["portablefirepit_item"],
  machine: ["firesuppressor"],
  p: ["player"],
  gnaw: ["gnaw"],
  a: ["treasurechest", "evergreen", "grass", "cutgrass"],
  b: ["log", "berrybush", "tent", "sapling", "battlesong_durability"],
  c: ["gunpowder", "slurtleslime", "beehive", "eyeplant", "wall_hay", "miniflare", "boat_grass", "stafflight"],
  d: ["backpack", "icebox", "deerclopseyeball_sentryward", "slow_farmplot", "moon_tree", "farm_plant_corn"],
  stone: ["heatrock"],
  spare: ["lantern", "torch", "strawhat", "minerhat", "grass_umbrella"],
  box: ["icebox", "icebox", "dragonflyfurnace"],
};

const coordinate = fc.integer({ min: -24, max: 24 }).map((quarter) => quarter / 4);
const place = fc.tuple(coordinate, coordinate);
const among = (...choices) => fc.constantFrom(...choices);
const step = (verb, fields) => fc.record({ time: fc.nat(600).map((tick) => tick / 30), do: verb, ...fields });
const weather = {
  season: among("autumn", "winter", "spring", "summer"),
  phase: among("day", "dusk", "night"),
  temperature: among(-20, 35, 95),
  rain: among(0, 0, 0.4),
  wildfires: fc.boolean(),
};
const outfit = fc.record({
  getsWet: fc.boolean(),
  usesShade: fc.boolean(),
  beard: among(0, 135),
  wears: among(
    [{ id: "worn", prefab: "winterhat", fuel: 9 }],
    [{ id: "worn", prefab: "torch", fuel: 20 }, "icehat"],
    [{ id: "worn", prefab: "lantern", fuel: 6 }, "beargervest"],
  ),
  carries: among([{ id: "tape", prefab: "sewing_tape" }], [{ id: "tape", prefab: "sewing_kit" }, "heatrock", "log"]),
});
const gear = among("stone", "spare", "worn");
const anyone = among(...Object.keys(CAST), "pit", "worn");
const fuelled = among("fire", "pit", "machine", "spare", "worn");
const player = among("p");
const thing = fc.integer({ min: 1, max: 18 });
const action = fc.oneof(
  fc.record({ type: among("walk"), direction: fc.tuple(among(-1, 0, 1), among(-1, 0, 1)) }),
  fc.record({ type: among("walkTo"), to: place }),
  fc.record({ type: among("pickUp", "switch", "pack", "unequip"), thing }),
  fc.record({ type: among("addFuel", "cook", "offer", "sew", "store"), thing, slot: among(0) }),
  fc.record({ type: among("drop", "eat", "equip"), slot: among(0) }),
);

const holds = among(
  [{ prefab: "deerclops_eyeball" }],
  [
    { prefab: "log", stack: 3 },
    { prefab: "bundle", holds: [{ prefab: "gunpowder", stack: 2 }] },
  ],
);
/** A thing ignores the state that it cannot have. */
const state = fc.record(
  {
    holds,
    stack: among(2, 50),
    stage: among(1, 5, "tall"),
    crop: fc.record({ prefab: among("carrot"), ripe: fc.boolean() }),
    fertilized: fc.boolean(),
    health: among(0, 5),
  },
  { requiredKeys: [] },
);

const anyStep = fc.oneof(
  step(among("ignite", "ignite", "smolder", "extinguish"), {
    target: among("a", "b", "c", "d", "p", "kit", "fire", "spare"),
  }),
  step(among("remove", "haunt", "hammer"), { target: anyone }),
  step(among("turnOn", "turnOff"), { target: among("machine", "spare") }),
  step(among("move"), { target: anyone, to: place }),
  step(among("weather"), weather),
  step(among("lightning", "houndDeath"), { at: place }),
  step(among("smother"), { target: among("a", "b"), by: player }),
  step(among("spawn"), { prefab: among("sporecloud", "ash", "twigs", "player", "campfire"), at: place }),
  step(among("addFuel"), { target: fuelled, item: among("log", "boards", "nitre", "lightbulb"), wet: fc.boolean() }),
  step(among("setFuel"), { target: fuelled, percent: among(0, 0.001, 0.02, 0.5, 1) }),
  step(among("cook"), { target: fuelled, item: among("meat", "log") }),
  step(among("dismantle"), { target: among("pit") }),
  step(among("attack"), { target: player, damage: among(10, 200) }),
  step(among("feed"), { target: player, amount: among(-150, 20) }),
  step(among("setTemperature"), { target: among("p", "stone"), value: among(-12, 3, 78) }),
  step(among("equip", "pickUp"), { target: gear, by: player }),
  step(among("unequip", "drop"), { target: gear }),
  step(among("store"), { target: among("stone"), in: among("box") }),
  step(among("sew"), { target: gear, with: among("tape") }),
  step(among("debuff"), { target: player, kind: among("fume", "corrosive"), seconds: among(0, 2, 9) }),
  step(among("lunarBurn"), { target: player, seconds: among(0, 3) }),
  step(among("start"), { target: among("gnaw"), grace: among(0, 1.5) }),
  step(among("stop"), { target: among("gnaw") }),
  step(among("offer"), { target: among("gnaw"), match: fc.boolean() }),
  step(among("act"), { target: player, action }),
);

/** A crowded camp with one of everything, and steps of every kind in its first 20 of 40 seconds. */
export const scenarios = fc
  .record({
    seed: fc.nat(),
    world: fc.oneof({ weight: 3, arbitrary: fc.record({ ...weather, loot: fc.boolean() }) }, calendarWorlds),
    cast: fc.tuple(
      ...Object.entries(CAST).map(([id, prefabs]) =>
        fc
          .tuple(
            fc.record({ id: among(id), prefab: among(...prefabs), at: place }),
            "abcd".includes(id) ? state : among({}),
          )
          .map(([entry, start]) => ({ ...entry, ...start })),
      ),
    ),
    on: fc.boolean(),
    outfit,
    crowd: fc.record({
      prefab: among("grass", "treasurechest", "cutgrass"),
      at: place,
      grid: among([3, 2]),
      spacing: among(1.5),
    }),
    deploy: step(among("deploy"), { target: among("kit"), id: among("pit") }),
    steps: fc.array(anyStep, { minLength: 10, maxLength: 40 }),
  })
  .map(({ seed, world, cast, on, outfit, crowd, deploy, steps }) =>
    checkScenario({
      duration: 40,
      seed,
      world,
      entities: [...cast.map((entry) => ({ ...entry, ...{ machine: { on }, p: outfit }[entry.id] })), crowd],
      timeline: [
        { time: 0, do: "ignite", target: "a" },
        deploy,
        ...steps.filter((step) => !world.calendar || step.do !== "weather"),
      ],
    }),
  );

export const anyTick = fc.nat(1200);

import fc from "fast-check";
import { checkScenario } from "../../src/index.js";
import { SETTING_CHOICES } from "../../src/rules/settings.js";

const among = (...choices) => fc.constantFrom(...choices);
const usually = (value, other) => fc.oneof({ weight: 3, arbitrary: among(value) }, other);
const coordinate = fc.integer({ min: -40, max: 40 }).map((half) => half / 2);
const place = fc.tuple(coordinate, coordinate);

const settings = fc.record({
  autumn: among(1, 2, "default"),
  winter: among(0, 1, 3),
  spring: among("noseason", 1, 2),
  summer: among(2, 3, "veryshortseason"),
  ...Object.fromEntries(
    ["day", "weather", "lightning", "hounds", "summerhounds"].map((key) => [
      key,
      usually("default", among(...SETTING_CHOICES[key])),
    ]),
  ),
  wildfires: among("always", ...SETTING_CHOICES.wildfires),
});

const calendar = fc.record(
  {
    season: among("summer", "summer", "autumn", "winter", "spring"),
    seasonDays: among(2, 3, 4),
    daysLeft: among(1, 2),
    day: among(1, 40, 126, 1093, 2185),
    time: among(0, 100.25, 329, 479.9),
    daysIntoSeason: among(0, 1, 2),
    precipitation: usually("none", among("rain", "snow")),
    moisture: among(0, 900, 2390),
    floor: among(0, 700),
    ceiling: among(1000, 2400),
    peak: among(0.3, 1),
    wetness: among(0, 0, 40),
    snow: among(0, 0, 0.5),
    nextHounds: among(1, 20, 400),
  },
  { requiredKeys: ["season", "seasonDays", "daysLeft"] },
);

/** A scenario's `world` with a calendar: short seasons, so that a run of a few days sees several. */
export const calendarWorlds = fc.record({ calendar, settings });

function steps(seconds) {
  const step = (verb, fields) => fc.record({ time: fc.nat(seconds), do: verb, ...fields });
  const thing = among("grass", "bush", "chest", "tree");
  const machine = among("armed", "running");
  return fc.oneof(
    step(among("ignite", "smolder", "smother", "extinguish"), { target: thing }),
    step(among("lightning", "houndDeath"), { at: place }),
    step(among("turnOn", "turnOff"), { target: machine }),
    step(among("setFuel"), { target: machine, percent: among(0, 0.01, 1) }),
    step(among("move"), { target: fc.oneof(thing, machine), to: place }),
    step(among("remove"), { target: fc.oneof(thing, among("me", "rod")) }),
    step(among("spawn"), { prefab: among("grass", "treasurechest", "resident", "firepit"), at: place }),
  );
}

/** A small base with plants, two flingomatics and someone at home, over three days. */
export const years = fc
  .record({
    seed: fc.nat(),
    world: calendarWorlds,
    places: fc.array(place, { minLength: 10, maxLength: 10 }),
    fertilized: fc.boolean(),
    rod: among([10, 10], [90, 0]),
    resident: fc.record(
      { age: among(3, 30, 120), smothers: among(0, 0.5), roams: among("plant") },
      { requiredKeys: [] },
    ),
    timeline: fc.array(steps(1400), { minLength: 3, maxLength: 14 }),
  })
  .map(({ seed, world, places: at, fertilized, rod, resident, timeline }) =>
    checkScenario({
      duration: 1440,
      seed,
      world,
      entities: [
        { id: "armed", prefab: "firesuppressor", at: at[0], on: false },
        { id: "grass", prefab: "grass", at: at[1] },
        { id: "bush", prefab: "berrybush", at: at[2], fertilized },
        { id: "chest", prefab: "treasurechest", at: at[3] },
        { id: "tree", prefab: "evergreen", at: at[4] },
        { id: "running", prefab: "firesuppressor", at: at[5], fuel: 500 },
        { id: "rod", prefab: "lightning_rod", at: rod },
        { prefab: "sapling", at: at[6], grid: [3, 3], spacing: 3 },
        { prefab: "treasurechest", at: at[7], grid: [3, 2], spacing: 2 },
        { prefab: "grass", at: at[8], grid: [2, 2], spacing: 9, withered: true },
        { id: "me", prefab: "resident", at: at[9], ...resident },
      ],
      timeline,
    }),
  );
